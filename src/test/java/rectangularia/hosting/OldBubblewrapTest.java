package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.process.Sandbox;
import rectangularia.testing.Needs;

/** All of {@link SandboxTest} again, with a stand-in for 0.6.1: the installed one, refusing the flags that came later. */
class OldBubblewrapTest extends SandboxTest {
    private static final String STAND_IN = """
            #!/bin/sh
            for word; do
              case $word in
                --) break ;;
                --size | --disable-userns | --assert-userns-disabled) echo "bwrap: Unknown option $word" >&2; exit 1 ;;
              esac
            done
            exec '%s' "$@"
            """;

    @Override
    Sandbox sandbox() {
        TestBots.sandbox();
        Path standIn = write(folder.resolve("old"), "bwrap", STAND_IN.formatted(Needs.program("bwrap")))
                .resolve("bwrap");
        assertThat(standIn.toFile().setExecutable(true)).isTrue();
        Sandbox old = Sandbox.using(standIn);
        assertThat(old.problem()).isEmpty();
        return old;
    }

    @Test
    void whatABotStartsIsStillWatched() {
        String hoard = "if os.fork() == 0: hoard = bytearray(b'x') * (1200 * 2**20)\ntime.sleep(60)";
        Path bot = write(folder.resolve("bot"), "bot.py", python(hoard));
        assertThat(play(load(bot, sandbox()), limit(30)).toString()).contains("of memory");
    }
}
