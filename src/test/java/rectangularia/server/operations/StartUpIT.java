package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Client;
import rectangularia.testing.Needs;
import rectangularia.testing.ServerProcess;

class StartUpIT {
    @TempDir
    Path folder;

    @Test
    void aBusyPortOrALockedFolderGivesOneSentenceAndHarmsNothing() {
        try (ServerProcess first = ServerProcess.serve(folder)) {
            Client client = first.client();
            int port = URI.create(client.address()).getPort();
            assertRefuses(ServerProcess.serve(folder), "Another Rectangularia is using this data folder");
            assertRefuses(
                    ServerProcess.serve(folder.resolve("other"), "--server.port=" + port),
                    "Port " + port + " is in use");
            client.playGame("example", 1, "frugal", "random");
            assertThat(client.json("/health").get("status").asText()).isEqualTo("UP");
        }
    }

    @Test
    void aServerThatOthersCanReachDoesNotStartWithoutAPassword() {
        assertRefuses(ServerProcess.serve(folder, "--server.address=0.0.0.0"), "needs an instructor password");
        assertRefuses(ServerProcess.serve(folder, "--rectangularia.behind-proxy=true"), "needs an instructor password");
        try (ServerProcess server = ServerProcess.run(
                folder,
                Map.of("RECTANGULARIA_INSTRUCTOR_PASSWORD", "from the environment"),
                "--server.port=0",
                "--rectangularia.behind-proxy=true")) {
            Client.Answer login = server.client()
                    .with("X-Forwarded-Proto", "https")
                    .submit("/login", Map.of("name", "instructor", "password", "from the environment"));
            assertThat(login.header("Location")).isEqualTo("/");
            assertThat(login.header("Set-Cookie")).contains("Secure", "HttpOnly", "SameSite=Lax");
        }
    }

    @Test
    void aWorkerNeedsPostgresqlAndASettingNeedsAUsableValue() {
        assertRefuses(ServerProcess.run(folder, Map.of(), "worker"), "set rectangularia.database.url");
        assertRefuses(ServerProcess.serve(folder, "--rectangularia.game-threads=many"), "rectangularia.game-threads");
    }

    @Test
    void playWithGuiOpensTheGameInTheBrowser() throws IOException {
        Needs.program("sh");
        Path opened = folder.resolve("opened");
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" > '" + opened + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        try (ServerProcess play = ServerProcess.run(
                folder,
                Map.of("BROWSER", browser.toString()),
                "play",
                "-m",
                "example",
                "-p",
                "frugal",
                "random",
                "--gui")) {
            String game = play.awaitOutput("/games/\\w+");
            assertThat(play.client().json("/api" + game).get("status").asText()).isEqualTo("FINISHED");
            await().untilAsserted(
                            () -> assertThat(opened).hasContent(play.client().address() + game));
            assertThat(folder.resolve("data")).doesNotExist();
            play.process().destroy();
            play.awaitExit();
        }
    }

    private static void assertRefuses(ServerProcess process, String cause) {
        try (process) {
            assertThat(process.awaitExit()).isEqualTo(2);
            assertThat(process.output().lines()).singleElement().asString().contains(cause);
        }
    }
}
