package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import rectangularia.support.BadInputException;

/** One version of a bot as bytes: what is uploaded, stored and sent to other machines. */
public final class BotFiles {
    public static final int MAX_BYTES = 16 << 20;
    public static final int MAX_FILES = 2_000;

    private static final int MAX_PATH = 200;

    private final SortedMap<String, Content> files = new TreeMap<>();
    private long bytes;

    @SuppressWarnings("ArrayRecordComponent")
    record Content(byte[] bytes, boolean executable) {}

    BotFiles() {}

    /** @throws BadInputException if the folder or file is too large, or is no bot's */
    public static BotFiles read(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                return ofFile(String.valueOf(path.getFileName()), in);
            }
        }
        BotFolder folder = BotFolder.at(path);
        BotFiles all = new BotFiles();
        for (String file : folder.files()) {
            try (InputStream in = Files.newInputStream(folder.path().resolve(file))) {
                all.add(file, in, folder.isExecutable(file));
            }
        }
        return all;
    }

    /** Changes when a file that {@link #read} would read does, and costs no reading. */
    public static String stamp(Path path) throws IOException {
        Fingerprint stamp = new Fingerprint();
        for (String name : Files.isDirectory(path) ? BotFolder.at(path).files() : List.of("")) {
            Path file = path.resolve(name);
            stamp.add(name + " " + Files.size(file) + " " + Files.getLastModifiedTime(file) + Files.isExecutable(file));
        }
        return stamp.name();
    }

    /** Whether a file of that name can be a whole bot. */
    public static boolean isBotFile(String name) {
        return name.matches("[^.].*\\.((?i:zip)|java|jar|py|js)");
    }

    /** A zip, a jar or one source file, as its name says. */
    public static BotFiles ofFile(String name, InputStream in) throws IOException {
        BotFiles one = new BotFiles();
        if (name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            byte[] zip = in.readNBytes(MAX_BYTES + 1);
            if (zip.length > MAX_BYTES) {
                throw tooLarge();
            }
            return BotZip.read(zip).withoutOuterFolders();
        }
        if (!isBotFile(name)) {
            throw new BadInputException("\"" + name + "\" is not a .zip, .java, .jar, .py or .js file.");
        }
        one.add(name, in, false);
        return one;
    }

    /** The inverse of {@link #toZip}. */
    public static BotFiles ofZip(byte[] zip) {
        return BotZip.read(zip);
    }

    public byte[] toZip() {
        return BotZip.write(files);
    }

    /** The same for the same files, wherever they came from. */
    public String version() {
        Fingerprint fingerprint = new Fingerprint();
        files.forEach(
                (path, content) -> fingerprint.add(path).add(content.bytes()).add(content.executable() ? "x" : ""));
        return fingerprint.name();
    }

    /** Counts the bytes as they come, since a zip can lie about its sizes. */
    void add(String path, InputStream in, boolean executable) throws IOException {
        checkPath(path);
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

    private void checkPath(String path) {
        String steps = "/" + path + "/";
        if (steps.contains("/../") || steps.contains("//") || path.matches("[A-Za-z]:.*")) {
            throw new BadInputException("The path \"" + path + "\" leads out of the bot's folder.");
        }
        if (path.getBytes(StandardCharsets.UTF_8).length > MAX_PATH
                || path.chars().anyMatch(c -> c < ' ' || c == '\\')) {
            throw new BadInputException(
                    "A file's path must be at most " + MAX_PATH + " bytes, with no control character or backslash.");
        }
        boolean clash =
                files.containsKey(path) || !files.subMap(path + "/", path + "0").isEmpty();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            clash |= files.containsKey(path.substring(0, slash));
        }
        if (clash) {
            throw new BadInputException("\"" + path + "\" clashes with another file of the bot.");
        }
    }

    private static BadInputException tooLarge() {
        return new BadInputException("A bot may be at most " + (MAX_BYTES >> 20) + " MiB, unpacked.");
    }

    /** People zip their folder, rather than what is in it. */
    private BotFiles withoutOuterFolders() {
        String outer = files.isEmpty()
                ? ""
                : files.firstKey().substring(0, files.firstKey().indexOf('/') + 1);
        if (outer.isEmpty() || !files.lastKey().startsWith(outer)) {
            return this;
        }
        BotFiles inner = new BotFiles();
        files.forEach((path, content) -> inner.files.put(path.substring(outer.length()), content));
        return inner.withoutOuterFolders();
    }

    public void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, Content> entry : files.entrySet()) {
            Path file;
            try {
                file = folder.resolve(entry.getKey());
            } catch (InvalidPathException e) {
                throw new BadInputException("This system cannot have a file called \"" + entry.getKey() + "\".");
            }
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue().bytes());
            if (entry.getValue().executable()) {
                file.toFile().setExecutable(true);
            }
        }
    }
}
