package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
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
        return folder.resolve(files.get(0));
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
