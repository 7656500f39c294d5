package rectangularia.hosting.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** One version of a bot as bytes: what is uploaded, stored and sent to other machines. */
public final class BotFiles {
    public static final int MAX_BYTES = 16 << 20;
    public static final int MAX_FILES = 2_000;

    public static final String NOTEBOOK = ".*\\.(?i:ipynb)";

    private static final int MAX_PATH = 200;
    private static final int MAX_EMPTY_FOLDERS = 100;

    /** Far more than a bot, because a zip may hold much that is left out. */
    private static final int MAX_ZIP_BYTES = 512 << 20;

    private final SortedMap<String, Content> files = new TreeMap<>();
    private final SortedSet<String> emptyFolders = new TreeSet<>();
    private long bytes;

    @SuppressWarnings("ArrayRecordComponent")
    record Content(byte[] bytes, boolean executable) {}

    BotFiles() {}

    /** @throws BadInputException if the folder or file is too large, or is no bot's */
    public static BotFiles read(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                BotFiles bot = ofFile(String.valueOf(path.getFileName()), in);
                bot.warning().ifPresent(System.err::println);
                return bot;
            }
        }
        return new HandIn(BotFolder.at(path)).select();
    }

    /** A fingerprint of names, sizes and dates. It changes when a file that {@link #read} would read does. */
    public static String stamp(Path path) throws IOException {
        Fingerprint stamp = new Fingerprint();
        for (String name : Files.isDirectory(path) ? BotFolder.at(path).files() : List.of("")) {
            Path file = FileNames.resolve(path, name);
            stamp.add(name + " " + Files.size(file) + " " + Files.getLastModifiedTime(file) + Files.isExecutable(file));
        }
        return stamp.name();
    }

    /** Whether a file of that name can be a whole bot. */
    public static boolean isBotFile(String name) {
        return name.matches("[^.].*\\.(?i:zip|java|jar|pyw?|[cm]?js)");
    }

    /** A zip, a jar or one source file, as its name says. */
    public static BotFiles ofFile(String name, InputStream in) throws IOException {
        BotFiles one = new BotFiles();
        if (name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            byte[] zip = in.readNBytes(MAX_ZIP_BYTES + 1);
            if (zip.length > MAX_ZIP_BYTES) {
                throw new BadInputException(
                        "The zip is larger than " + (MAX_ZIP_BYTES >> 20) + " MiB. Zip the bot's own files alone.");
            }
            return BotZip.read(
                    zip,
                    true,
                    tree -> new HandIn(tree).select().withoutOuterFolders().withGuessesOf(tree));
        }
        if (name.matches(NOTEBOOK)) {
            throw notebookRefusal(name);
        }
        if (!isBotFile(name)) {
            throw new BadInputException(
                    "\"" + name
                            + "\" is not a .zip, .java, .jar, .py, .js or .mjs file. Put any other bot in a zip, with a bot.yml.");
        }
        int ending = name.lastIndexOf('.');
        one.add(name.substring(0, ending) + name.substring(ending).toLowerCase(Locale.ROOT), in, false);
        return one;
    }

    public static BadInputException notebookRefusal(String name) {
        return new BadInputException(
                "\"" + name + "\" is a notebook, which cannot play. Export it as a Python script, as"
                        + " `jupyter nbconvert --to script` does, and hand in the .py file.");
    }

    private BotFiles withGuessesOf(BotZip zip) throws IOException {
        String list = files.keySet().stream().filter(zip.guesses()).collect(Collectors.joining("\n"));
        if (!list.isEmpty()) {
            add(GuessedNames.FILE, new ByteArrayInputStream(list.getBytes(StandardCharsets.UTF_8)), false);
        }
        return this;
    }

    private Optional<String> warning() {
        return Optional.ofNullable(files.get(GuessedNames.FILE))
                .flatMap(list -> GuessedNames.warning(list.bytes(), List.copyOf(files.keySet())));
    }

    /** The inverse of {@link #toZip}. */
    public static BotFiles ofZip(byte[] zip) {
        return BotZip.read(zip, false, tree -> {
            BotFiles all = new BotFiles();
            for (String file : tree.files()) {
                try (InputStream in = tree.open(file)) {
                    all.add(file, in, tree.isExecutable(file));
                }
            }
            tree.folders().forEach(all::addEmptyFolder);
            return all.withGuessesOf(tree);
        });
    }

    public boolean hasJava() {
        return files.keySet().stream().anyMatch(path -> path.endsWith(".java") || path.endsWith(".jar"));
    }

    public byte[] toZip() {
        return BotZip.write(files, emptyFolders);
    }

    /** The same for the same files, wherever they came from. */
    public String version() {
        Fingerprint fingerprint = new Fingerprint();
        files.forEach(
                (path, content) -> fingerprint.add(path).add(content.bytes()).add(content.executable() ? "x" : ""));
        emptyFolders.forEach(folder -> fingerprint.add(folder + "/"));
        return fingerprint.name();
    }

    /** Keeps an empty folder, which a bot may expect to write into. One with an unusable path is skipped. */
    void addEmptyFolder(String path) {
        if (emptyFolders.size() < MAX_EMPTY_FOLDERS && problemWith(path) == null) {
            emptyFolders.add(path);
        }
    }

    /** Counts the bytes as they come, since a zip can lie about its sizes. */
    void add(String path, InputStream in, boolean executable) throws IOException {
        BadInputException problem = problemWith(path);
        if (problem != null) {
            throw problem;
        }
        if (files.size() == MAX_FILES) {
            throw new BadInputException("A bot may have at most " + MAX_FILES + " files.");
        }
        byte[] content = in.readNBytes((int) (MAX_BYTES - bytes) + 1);
        bytes += content.length;
        if (bytes > MAX_BYTES) {
            throw tooLarge();
        }
        files.put(path, new Content(content, executable));
    }

    private @Nullable BadInputException problemWith(String path) {
        String steps = "/" + path + "/";
        if (steps.contains("/../") || steps.contains("//") || path.matches("[A-Za-z]:.*")) {
            return leadsOut(path);
        }
        if (path.getBytes(StandardCharsets.UTF_8).length > MAX_PATH
                || path.chars().anyMatch(c -> c < ' ' || c == '\\')) {
            return new BadInputException(
                    "A file's path must be at most " + MAX_PATH + " bytes, with no control character or backslash.");
        }
        boolean clash =
                files.containsKey(path) || !files.subMap(path + "/", path + "0").isEmpty();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            clash |= files.containsKey(path.substring(0, slash));
        }
        return clash ? new BadInputException("\"" + path + "\" clashes with another file of the bot.") : null;
    }

    static BadInputException leadsOut(String path) {
        return new BadInputException("The path \"" + path + "\" leads out of the bot's folder.");
    }

    private static BadInputException tooLarge() {
        return new BadInputException("A bot may be at most " + (MAX_BYTES >> 20) + " MiB, unpacked.");
    }

    /** Strips the folders that enclose all the files, since people zip their folder rather than its contents. */
    private BotFiles withoutOuterFolders() {
        String outer = files.isEmpty()
                ? ""
                : files.firstKey().substring(0, files.firstKey().indexOf('/') + 1);
        if (outer.isEmpty() || !files.lastKey().startsWith(outer)) {
            return this;
        }
        BotFiles inner = new BotFiles();
        inner.bytes = bytes;
        files.forEach((path, content) -> inner.files.put(path.substring(outer.length()), content));
        emptyFolders.stream()
                .filter(folder -> folder.startsWith(outer))
                .forEach(folder -> inner.emptyFolders.add(folder.substring(outer.length())));
        return inner.withoutOuterFolders();
    }

    public void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String empty : emptyFolders) {
            Files.createDirectories(resolve(folder, empty));
        }
        for (Map.Entry<String, Content> entry : files.entrySet()) {
            Path file = resolve(folder, entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue().bytes());
            if (entry.getValue().executable()) {
                FileNames.makeExecutable(file);
            }
        }
    }

    private static Path resolve(Path folder, String path) {
        try {
            return FileNames.resolve(folder, path);
        } catch (InvalidPathException e) {
            throw new BadInputException("This system cannot have a file called \"" + path + "\".");
        }
    }
}
