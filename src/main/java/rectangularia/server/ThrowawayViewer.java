package rectangularia.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.FileSystemResource;
import org.springframework.util.FileSystemUtils;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.process.Platform;
import rectangularia.server.games.GameImporter;

/** Shows one game on a temporary server. It has its own port and data folder, and deletes the folder on exit. */
public final class ThrowawayViewer {
    private ThrowawayViewer() {}

    public static void show(Path record, Match.Outcome outcome, Consumer<String> notes)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("rectangularia");
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
        ConfigurableApplicationContext server = StartFailure.explaining(() -> ServerApplication.serve(List.of(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--rectangularia.data-dir=" + folder,
                "--rectangularia.database.url=",
                "--rectangularia.instructor-password=",
                "--rectangularia.behind-proxy=false",
                "--logging.level.rectangularia=warn")));
        String game = server.getBean(GameImporter.class).importPlayed(new FileSystemResource(record), outcome);
        String address = ServerApplication.address(server) + "/games/" + game;
        notes.accept("The game is at " + address + " until you press Ctrl-C.");
        try {
            new ProcessBuilder(browserCommand(address))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            notes.accept("No browser could be started, so open that address yourself.");
        }
        SpringCommand.waitUntilStopped();
    }

    private static List<String> browserCommand(String address) {
        String chosen = System.getenv("BROWSER");
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen, address);
        }
        return Platform.current().browserCommand(address);
    }
}
