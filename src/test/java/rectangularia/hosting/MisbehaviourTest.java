package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.NO_SANDBOX;
import static rectangularia.hosting.TestBots.builtIn;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.BotLimits;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

/** Every bot here stops by itself, so that a broken guard fails a test and not the machine. */
class MisbehaviourTest {
    private static final Rules PATIENT = limit(10);

    @TempDir
    Path folder;

    private Played playPython(String habit) {
        return play(load(write(folder, "bot.py", python(habit))), PATIENT);
    }

    @Test
    void aBotThatExitsIsGoneAndItsLogSaysWhy() {
        Played game = playPython("raise KeyError('lost')");
        assertThat(game.verdicts()).containsExactly("GONE/GAME");
        assertThat(game.detail()).isEqualTo("the bot exited with status 1");
        assertThat(game.log()).contains("KeyError: 'lost'");
        assertThat(game.outcome().end().unsold()).isEmpty();
    }

    @Test
    void aBotThatExitsIsGoneThoughItsChildHoldsThePipes() {
        String habit = "subprocess.Popen(['sleep', '20'], start_new_session=True); os._exit(3)";
        assertThat(play(load(write(folder, "bot.py", python(habit)), NO_SANDBOX), PATIENT)
                        .detail())
                .isEqualTo("the bot exited with status 3");
    }

    @Test
    void aBotThatNeverReadsAStartLargerThanAPipeIsGone() {
        Needs.program("python3");
        RailMap small = TestMaps.example();
        RailMap large = new RailMap("x".repeat(1 << 20), small.towns(), small.links(), small.transit());
        PlayableBot deaf = load(write(folder, "bot.py", "import time; time.sleep(20)"));
        Played game = play(large, Rules.DEFAULT.withTimeLimits(1, 0.05), deaf, builtIn("frugal"));
        assertThat(game.verdicts()).containsExactly("GONE/GAME");
        assertThat(game.detail()).contains("while getting ready, no answer came");
    }

    @Test
    void aBotThatAnswersWithoutReadingIsStoppedWhenItsPipeIsFull() {
        PlayableBot deaf = load(write(folder, "bot.py", python("""
                until = time.monotonic() + 30
                while time.monotonic() < until: os.write(1, b'{"type":"pass"}\\n'); time.sleep(0.0005)""")));
        Rules rules = PATIENT.withMaxBidsPerAuction(2000);
        Played game = play(MapReader.open("rectangularia").map(), rules, deaf, builtIn("nibbler"), builtIn("nibbler"));
        assertThat(game.fouls())
                .last()
                .satisfies(foul -> assertThat(foul.detail()).contains("answers without reading its input"));
    }

    @Test
    void aLongLineCostsTheAuctionAndTheNextLineIsReadAsUsual() {
        Played game = playPython("reply = reply + ' ' * 200_000");
        assertThat(game.verdicts()).containsExactly("BAD_REPLY/AUCTION");
        assertThat(game.detail()).contains("longer than 64 KiB");
    }

    @Test
    void anEndlessLineCostsTheGame() {
        Played game = playPython("for _ in range(200): sys.stdout.write('x' * 2**20)");
        assertThat(game.verdicts()).containsExactly("GONE/GAME");
        assertThat(game.detail()).contains("more than 32 MiB");
    }

    @Test
    void aFloodedLogKeepsItsStartAndItsEnd() {
        Played game = playPython("log('first'); sys.stderr.write('chatter\\n' * 2_000_000)");
        assertThat(game.fouls()).isEmpty();
        assertThat(game.log())
                .startsWith("first")
                .contains("bytes are left out")
                .endsWith("chatter\nthe end\n")
                .hasSizeBetween(BotLimits.LOG_BYTES, BotLimits.LOG_BYTES + 100);
    }

    @Test
    void memoryIsLimitedForAllProcessesTogether() {
        Needs.that(Files.exists(Path.of("/proc/thread-self/children")), "Linux's /proc");
        Played game = playPython("os.fork(); hoard = b'x' * (600 * 2**20); time.sleep(20); os._exit(0)");
        assertThat(game.verdicts()).containsExactly("GONE/GAME");
        assertThat(game.detail()).contains("more than 1024 MiB of memory");
    }

    @Test
    void threadsAreLimited() {
        Needs.that(Files.exists(Path.of("/proc/thread-self/children")), "Linux's /proc");
        Played game = playPython("""
                threading.stack_size(2**18)
                for _ in range(300): threading.Thread(target=time.sleep, args=[20]).start()
                time.sleep(20)""");
        assertThat(game.detail()).contains("more than 256 processes and threads");
    }

    @Test
    void withoutTheSandboxTheScratchFolderIsStillLimitedAndRemoved() {
        String habit = """
                log(os.environ['TMPDIR'])
                open(os.environ['TMPDIR'] + '/big', 'wb').truncate(70 * 2**20); time.sleep(20)""";
        Played game = play(load(write(folder, "bot.py", python(habit)), NO_SANDBOX), PATIENT);
        assertThat(game.detail()).contains("more than 64 MiB in its folder or its scratch folder");
        assertThat(Path.of(game.log().strip())).isAbsolute().doesNotExist();
    }
}
