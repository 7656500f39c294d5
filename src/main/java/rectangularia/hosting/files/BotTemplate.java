package rectangularia.hosting.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rectangularia.support.BadInputException;

/** A small working bot to start from: as one source file, or as a kit with all that an IDE needs. */
public enum BotTemplate {
    JAVA("/bot-templates/java/", "src/main/java/", "MyBot.java"),
    PYTHON("/bot-templates/python/", "", "bot.py");

    /** Made by src/main/ant/java-kit.xml. */
    private static final List<String> JAVA_LIBRARY = List.of(
            "lib/rectangularia-api.jar", "lib/rectangularia-api-sources.jar", "lib/rectangularia-api-javadoc.jar");

    /** The record from which each kit's test takes its position. */
    private static final String RECORD = "/bot-templates/game.jsonl";

    /** The oldest Java that a server can run on. */
    private static final int OLDEST_JAVA = 17;

    private final String resources;
    private final String sourceFolder;
    private final String fileName;

    BotTemplate(String resources, String sourceFolder, String fileName) {
        this.resources = resources;
        this.sourceFolder = sourceFolder;
        this.fileName = fileName;
    }

    /** The name of the one file that makes a whole bot, such as {@code MyBot.java}. */
    public String fileName() {
        return fileName;
    }

    /** The text of that file. */
    public String source() {
        return text(fileName);
    }

    private String text(String file) {
        try (InputStream in = open(resources + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The kit for a server that runs on this Java, with no folder around it. */
    public byte[] toZip() throws IOException {
        return kit(Runtime.version().feature()).toZip();
    }

    /**
     * Writes the kit.
     *
     * @return the file to edit
     * @throws BadInputException if the folder holds anything already
     */
    public Path writeTo(Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new BadInputException(folder + " is there already. Choose another name.");
        }
        kit(OLDEST_JAVA).writeTo(folder);
        return folder.resolve(sourceFolder + fileName);
    }

    private BotFiles kit(int java) throws IOException {
        BotFiles kit = new BotFiles();
        add(kit, sourceFolder + fileName, resources + fileName);
        add(kit, "README.md", resources + "README.md");
        if (this == PYTHON) {
            add(kit, "bot.yml", resources + "bot.yml");
            add(kit, "rectangularia.py", "/python/rectangularia.py");
            add(kit, "rectangularia_practice.py", "/python/rectangularia_practice.py");
            add(kit, "test_bot.py", resources + "test_bot.py");
            add(kit, "game.jsonl", RECORD);
            return kit;
        }
        add(kit, "src/test/java/MyBotTest.java", resources + "MyBotTest.java");
        add(kit, "src/test/resources/game.jsonl", RECORD);
        String pom = text("pom.xml").replace("SERVER_JAVA", String.valueOf(java));
        kit.add("pom.xml", new ByteArrayInputStream(pom.getBytes(StandardCharsets.UTF_8)), false);
        for (String jar : JAVA_LIBRARY) {
            // An IDE that compiles this project without Maven makes no jars. The bot plays without them.
            if (BotTemplate.class.getResource(resources + jar) != null) {
                add(kit, jar, resources + jar);
            }
        }
        return kit;
    }

    private static void add(BotFiles kit, String path, String resource) throws IOException {
        try (InputStream in = open(resource)) {
            kit.add(path, in, false);
        }
    }

    private static InputStream open(String resource) {
        return Objects.requireNonNull(BotTemplate.class.getResourceAsStream(resource), resource);
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.allMatch(entry -> FileTree.isLitter(String.valueOf(entry.getFileName())));
        }
    }
}
