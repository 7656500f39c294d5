package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.hosting.TestBots.NO_SANDBOX;
import static rectangularia.hosting.TestBots.limit;
import static rectangularia.hosting.TestBots.load;
import static rectangularia.hosting.TestBots.play;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.process.Sandbox;
import rectangularia.support.BadInputException;
import rectangularia.testing.Needs;

/** Each thing that the sandbox stops is also tried without it, to show that the attempt is a real one. */
class SandboxTest {
    @TempDir
    Path folder;

    Sandbox sandbox() {
        return TestBots.sandbox();
    }

    /** "yes" or "no" for each Python expression, as it works or raises. */
    private List<String> outcomes(Sandbox sandbox, String... attempts) {
        StringBuilder habit = new StringBuilder();
        for (String attempt : attempts) {
            habit.append("try: %s; log('yes')\nexcept OSError: log('no')\n".formatted(attempt));
        }
        Path bot = write(folder.resolve("bot"), "bot.py", python(habit.toString()), "data.txt", "mine");
        return play(load(bot, sandbox), limit(10))
                .log()
                .lines()
                .limit(attempts.length)
                .toList();
    }

    @Test
    void aBotReadsItsOwnFolderAndNoOther() throws IOException {
        write(folder, "secret.txt", "not yours");
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bot")).resolve("link"), Path.of("../secret.txt"));
        String[] attempts = {"open('data.txt')", "open('../secret.txt')", "open('link')"};
        assertThat(outcomes(sandbox(), attempts)).containsExactly("yes", "no", "no");
        assertThat(outcomes(NO_SANDBOX, attempts)).containsOnly("yes");
    }

    @Test
    void aBotWritesToItsScratchFolderAndToACopyOfItsOwn() {
        String[] attempts = {
            "open(os.environ['TMPDIR'] + '/new', 'w')",
            "open('new', 'x')",
            "open('data.txt', 'a').write('!')",
            "open('%s', 'w')".formatted(folder.resolve("bot/direct"))
        };

        assertThat(outcomes(sandbox(), attempts)).containsExactly("yes", "yes", "yes", "no");
        assertThat(outcomes(NO_SANDBOX, attempts)).containsOnly("yes");
        assertThat(folder.resolve("bot/new")).doesNotExist();
        assertThat(folder.resolve("bot/data.txt")).hasContent("mine");
    }

    @Test
    void eachWritableFolderFillsUpAtItsLimit() {
        String[] attempts = Stream.of("/tmp/a", "/tmp/b", "/dev/shm/a", "/dev/shm/b", "a", "b", "/a", "/dev/a")
                .map("open('%s', 'wb').write(bytes(40 * 2**20))"::formatted)
                .toArray(String[]::new);
        assertThat(outcomes(sandbox(), attempts)).containsExactly("yes", "no", "yes", "no", "yes", "no", "no", "no");
    }

    @Test
    void aBotCannotMakeAUserNamespaceInWhichToMountMore() {
        String attempt = "os.system('unshare --user true 2>/dev/null') and open('/refused')";
        assertThat(outcomes(sandbox(), attempt)).containsExactly("no");
        assertThat(outcomes(NO_SANDBOX, attempt)).containsExactly("yes");
    }

    @Test
    void aBotHasNoNetwork() throws IOException {
        try (ServerSocket port = new ServerSocket(0, 5, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String attempt = "socket.create_connection(('127.0.0.1', %d), 5)".formatted(port.getLocalPort());
            assertThat(outcomes(sandbox(), attempt)).containsExactly("no");
            assertThat(outcomes(NO_SANDBOX, attempt)).containsExactly("yes");
        }
    }

    @Test
    void aBotHasNoCapabilitiesEvenIfTheHostIsRoot() {
        Path bot = write(folder, "bot.py", python("log(open('/proc/self/status').read())"));
        assertThat(play(load(bot, sandbox()), limit(10)).log()).containsPattern("CapEff:\\s+0+\\n");
    }

    @Test
    void aBotInheritsNoVariableWithOrWithoutTheSandbox() {
        Needs.that(System.getenv().keySet().toString().contains("MAVEN"), "the variables that Maven sets");
        Path bot = write(folder, "bot.py", python("log(*os.environ)"));
        for (Sandbox sandbox : List.of(NO_SANDBOX, Sandbox.detect())) {
            assertThat(play(load(bot, sandbox), limit(10)).log())
                    .contains("TMPDIR")
                    .doesNotContain("MAVEN");
        }
    }

    @Test
    void botYmlCannotOpenAFolderByNamingAProgramInIt() {
        Path program = write(folder, "private/bin/tool", "#!/bin/sh\n").resolve("private/bin/tool");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        Path bot = write(folder.resolve("bot"), "bot.yml", "run: ['" + program + "']");
        Sandbox sandbox = sandbox();
        assertThatThrownBy(() -> load(bot, sandbox))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("The sandbox does not show");
    }

    @Test
    void aHiddenFolderStaysHiddenInsideOneThatIsShown() {
        Path settings = Path.of(System.getProperty("java.home"), "conf");
        String attempt = "os.stat('" + settings + "/security')";
        assertThat(outcomes(sandbox(), attempt)).containsExactly("yes");
        assertThat(outcomes(sandbox().hiding(List.of(settings)), attempt)).containsExactly("no");
    }

    @Test
    void thatTheSandboxIsOffIsSaidOnceAndOnlyForHostedBots() {
        String a = write(folder.resolve("a"), "bot.py", python("pass")).toString();
        String b = write(folder.resolve("b"), "bot.py", python("pass")).toString();
        List<String> warnings = new ArrayList<>();
        BotFinder.named(List.of("frugal", "random"), () -> NO_SANDBOX, warnings::add);
        assertThat(warnings).isEmpty();
        BotFinder.named(List.of(a, b, a), () -> NO_SANDBOX, warnings::add);
        assertThat(warnings).singleElement().asString().contains("without the sandbox, because this is a test");
    }
}
