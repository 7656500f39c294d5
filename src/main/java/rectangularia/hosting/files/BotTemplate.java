package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import rectangularia.support.BadInputException;

/** A small working bot to start from. */
public enum BotTemplate {
    JAVA("MyBot.java"),
    PYTHON("bot.py", "bot.yml");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> files;

    BotTemplate(String... files) {
        this.files = List.of(files);
    }

    /** The name of the one file that makes a whole bot, such as {@code MyBot.java}. */
    public String fileName() {
        return files.get(0);
    }

    /** The text of that file. */
    public String source() {
        String resource = "/bot-templates/" + name().toLowerCase(Locale.ROOT) + "/" + fileName();
        try (InputStream in = Objects.requireNonNull(BotTemplate.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * @return the file to edit
     * @throws BadInputException if the folder holds anything already
     */
    public Path writeTo(Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new BadInputException(folder + " is there already. Choose another name.");
        }
        Files.createDirectories(folder);
        for (String file : files) {
            String resource = "/bot-templates/" + name().toLowerCase(Locale.ROOT) + "/" + file;
            try (InputStream in = Objects.requireNonNull(BotTemplate.class.getResourceAsStream(resource))) {
                Files.copy(in, folder.resolve(file));
            }
        }
        if (this == PYTHON) {
            try (InputStream in = Objects.requireNonNull(BotTemplate.class.getResourceAsStream("/python/rectangularia.py"))) {
                Files.copy(in, folder.resolve("rectangularia.py"));
            }
        }
        return folder.resolve(fileName());
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.allMatch(entry -> BotFolder.isLitter(String.valueOf(entry.getFileName())));
        }
    }
}
