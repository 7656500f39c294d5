package rectangularia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.testing.TestCommands.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands.Run;

class BotCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void aNewBotPassesItsCheckAndShowsItsLogInAGame(String language) {
        if (language.equals("python")) {
            Needs.program("python3");
        }
        Path bot = folder.resolve("mine");
        assertThat(run("bot", "new", bot, "--language", language).status()).isZero();

        Run check = run("bot", "check", bot);
        assertThat(check.out()).contains("It did nothing wrong.", "slowest turn");
        assertThat(check.status()).isZero();
        assertThat(run("play", "-m", "example", "-p", bot, bot, "-s", 1, "--log")
                        .err())
                .contains("mine 1| I bid", "mine 2| I bid")
                .doesNotContain("foul");
    }

    @Test
    void aNewBotOverwritesNothing() {
        write(folder, "MyBot.java", "my work");
        assertThat(run("bot", "new", folder).status()).isEqualTo(2);
        assertThat(folder.resolve("MyBot.java")).hasContent("my work");
    }

    @Test
    void theCheckSaysWhatWentWrongAndShowsTheLog() {
        write(folder, "bot.py", python("log('my reasons'); reply = '{\"type\":\"bid\",\"links\":[99],\"amount\":1}'"));
        Run check = run("bot", "check", folder);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .contains("It made an illegal bid 3 times, first on a plain map: there is no link 99", "my reasons");
    }

    @Test
    void aNameThatIsNoBotListsTheBuiltInOnes() {
        Run game = run("play", "-m", "example", "-p", "frugal", "frugel");
        assertThat(game.status()).isEqualTo(2);
        assertThat(game.err()).contains("no bot called \"frugel\"", "frugal");
    }

    @Test
    void aDebuggedBotWaitsForItsDebuggerAndHasNoTimeLimit() throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            port = free.getLocalPort();
        }
        write(folder, "MyBot.java", TestBots.java("if (turn == 1) try { Thread.sleep(500); } catch (Exception e) {}"));
        CompletableFuture<Run> game = CompletableFuture.supplyAsync(
                () -> run("play", "-m", "example", "-p", folder, "frugal", "-t", 0.01, "--debug", port));

        byte[] handshake = "JDWP-Handshake".getBytes(StandardCharsets.US_ASCII);
        try (Socket debugger = await().atMost(Duration.ofSeconds(90))
                .ignoreExceptions()
                .until(() -> new Socket(loopback, port), Objects::nonNull)) {
            debugger.getOutputStream().write(handshake);
            assertThat(debugger.getInputStream().readNBytes(handshake.length)).isEqualTo(handshake);
            // The JVM's first event says that it has started, and is suspended.
            assertThat(debugger.getInputStream().readNBytes(11)).hasSize(11);
            assertThat(game).isNotDone();
        }
        assertThat(game)
                .succeedsWithin(Duration.ofSeconds(90))
                .extracting(Run::err)
                .asString()
                .contains("127.0.0.1:" + port)
                .doesNotContain("foul");
    }

    @Test
    void aCrashIsExplainedAndMarkedAndBotsOfOneNameAreToldApart() {
        write(folder, "north/code/mybot/bot.py", python("pass"), "south/code/mybot/bot.py", "import no_such_module");
        Path north = folder.resolve("north/code/mybot");
        Path south = folder.resolve("south/code/mybot");

        Run game = run("play", "-m", "example", "-p", north, south);
        assertThat(game.err()).contains("south/mybot| ModuleNotFoundError");
        assertThat(game.out()).contains("north/mybot", "south/mybot (dropped out)");

        Run tournament =
                run("tournament", "-m", "example", "-p", north, south, "--games", 2, "--game-time", 30, "--threads", 1);
        assertThat(tournament.err())
                .containsOnlyOnce("ModuleNotFoundError")
                .contains("takes up to 94 minutes", "rivals can empty");
        assertThat(tournament.out()).contains("south/mybot !", "Dropouts").doesNotContain("north/mybot !");
    }

    @Test
    void aMistypedFlagAfterThePlayersIsNoBot() {
        Run game = run("play", "-m", "example", "-p", "frugal", "random", "--sede", 3);

        assertThat(game.status()).isEqualTo(2);
        assertThat(game.err()).contains("Unknown option", "--sede", "--seed").doesNotContain("no bot");
    }
}
