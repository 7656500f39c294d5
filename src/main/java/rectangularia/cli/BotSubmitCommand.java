package rectangularia.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rectangularia.hosting.build.OlderServer;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFiles;
import rectangularia.support.Release;

@Command(
        name = "submit",
        description = "Upload a bot to a server and print the report. Exits with 1 if the bot did anything wrong.",
        sortOptions = false)
final class BotSubmitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", description = "The bot's folder, zip, jar or source file.")
    Path path;

    @Option(
            names = "--server",
            paramLabel = "ADDRESS",
            required = true,
            defaultValue = "${env:RECTANGULARIA_SERVER}",
            description = "Such as https://rail.example.edu. Or set RECTANGULARIA_SERVER.")
    String server;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "From the server's page /account. Or set RECTANGULARIA_TOKEN.")
    @Nullable
    String token = System.getenv("RECTANGULARIA_TOKEN");

    @Option(names = "--name", paramLabel = "NAME", description = "The bot's name there. The default is the folder's.")
    @Nullable
    String name;

    @Option(names = "--no-enter", description = "Save the version without making it your team's entry.")
    boolean onlySave;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        BotUploader uploader = new BotUploader(server, token);
        BotFiles files = BotFiles.read(path);
        compareVersions(uploader.versions(), files);
        String bot = name == null ? nameOf(path) : name;
        output.note("Sending " + bot + ". The server builds it and plays its check games.");
        JsonNode checked = uploader.upload(bot, files.toZip(), !onlySave);
        output.result(
                checked,
                () -> TextTable.printable("Version " + checked.path("number") + " of "
                        + checked.path("id").asText() + " is on the server.\n"
                        + checked.path("report").asText() + entryOf(checked)));
        JsonNode entry = checked.path("entry");
        if (entry.hasNonNull("warning")) {
            output.note("WARNING: " + entry.get("warning").asText() + " To go back to it in one click, open "
                    + BotUploader.addressOf(server, entry.path("page").asText()));
        }
        if (onlySave && !checked.has("entering")) {
            output.note("WARNING: This server is too old for --no-enter, so the version may be your entry. See "
                    + BotUploader.addressOf(server, "/entries"));
            return ExitCode.SOFTWARE;
        }
        return checked.path("verdict").asText().equals("PASSED") ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void compareVersions(BotUploader.ServerVersions theirs, BotFiles files) throws IOException {
        if (Release.isOlderThan(theirs.rectangularia())) {
            output.note("WARNING: Your jar is version " + Release.VERSION + ", and the server's is "
                    + theirs.rectangularia() + ", so its games may differ from yours. Get the new one from "
                    + BotUploader.addressOf(server, "/downloads/"));
        }
        if (files.hasJava() && theirs.java().isPresent()) {
            OlderServer.check(
                    files,
                    theirs.java().getAsInt(),
                    BotCache.usersFolder(),
                    warning -> output.note("WARNING: " + TextTable.printable(warning)));
        }
    }

    private static String entryOf(JsonNode checked) {
        return checked.hasNonNull("entry") ? "\n" + checked.at("/entry/summary").asText() : "";
    }

    private static String nameOf(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return Files.isDirectory(path) ? name : name.replaceFirst("\\.\\w+$", "");
    }
}
