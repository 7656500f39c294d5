package rectangularia.hosting.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The paths whose spelling was guessed from a zip. A hidden file lists them, so the warning goes wherever the bot does. */
public final class GuessedNames {
    static final String FILE = ".guessed-names";

    private static final int MOST_NAMED = 5;

    private GuessedNames() {}

    public static Optional<String> warningFor(BotFolder folder) throws IOException {
        Path list = folder.path().resolve(FILE);
        return Files.isRegularFile(list) ? warning(Files.readAllBytes(list), folder.files()) : Optional.empty();
    }

    static Optional<String> warning(byte[] list, List<String> files) {
        List<String> paths = new String(list, StandardCharsets.UTF_8)
                .lines()
                .filter(files::contains)
                .limit(MOST_NAMED + 1)
                .toList();
        if (paths.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("warning: the zip does not say how its names are encoded, so these are guesses: "
                + String.join(", ", paths.subList(0, Math.min(paths.size(), MOST_NAMED)))
                + (paths.size() > MOST_NAMED ? ", …" : "")
                + ". If one is wrong and the bot needs it, give it a name of plain letters, or hand in the folder.");
    }
}
