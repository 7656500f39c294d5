package rectangularia.hosting.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;
import rectangularia.support.Zips;

/** A bot's files as a zip, which keeps their executable bits. */
final class BotZip implements FileTree {
    private static final int PLAIN = 0100644;
    private static final int EXECUTABLE = 0100755;
    private static final int OWNER_EXECUTES = 0100;

    /** Far above a bot's limit on files, since environments and the entries of stored jars count too. */
    private static final int MAX_ENTRIES = 150_000;

    private static final int LONGEST_PATH = 400;

    /** A bound on the bytes read, because files are read to classify them and a small zip can unpack to any size. */
    private static final long MOST_UNPACKED = 512 << 20;

    /** Hidden files and installed packages, whose text does not help to decode the names of the bot's own files. */
    private static final Pattern FOREIGN = Pattern.compile("(^|/)(\\.[^/]|__MACOSX|site-packages|node_modules)");

    private final ZipFile zip;
    private final @Nullable ZipNames names;
    private long unpacked;
    private final SortedMap<String, ZipArchiveEntry> entries = new TreeMap<>();
    private final SortedSet<String> folders = new TreeSet<>();

    interface Unpacker {
        BotFiles unpack(BotZip zip) throws IOException;
    }

    private BotZip(ZipFile zip, boolean handedIn) {
        this.zip = zip;
        List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
        names = handedIn ? new ZipNames(all, () -> texts(all)) : null;
        for (ZipArchiveEntry entry : all) {
            String path = nameOf(entry).replace('\\', '/').replaceFirst("^(\\./)+", "");
            if (("/" + path + "/").contains("/../")) {
                throw BotFiles.leadsOut(path);
            }
            if (path.length() > LONGEST_PATH) {
                throw new BadInputException("A path in the zip is longer than " + LONGEST_PATH + " characters.");
            }
            String folder = FileTree.folderOf(path).replaceFirst("/$", "");
            if (!folder.isEmpty() && !FileTree.isLitter(folder)) {
                folders.add(folder);
            }
            if (!path.isEmpty()
                    && !path.endsWith("/")
                    && !FileTree.isLitter(path)
                    && entries.put(path, entry) != null) {
                throw new BadInputException("\"" + path + "\" is in the zip twice.");
            }
        }
    }

    /** @param handedIn false for a stored version, whose names are settled */
    static BotFiles read(byte[] bytes, boolean handedIn, Unpacker unpacker) {
        try (ZipFile zip = Zips.open(bytes, MAX_ENTRIES, "The zip holds too many files to be a bot.")) {
            return unpacker.unpack(new BotZip(zip, handedIn));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("The file is not a zip, or it is damaged.");
        }
    }

    /** Tells the paths whose spelling was guessed, now or when these files were first unpacked. */
    Predicate<String> guesses() {
        ZipArchiveEntry list = zip.getEntry(GuessedNames.FILE);
        Set<String> earlier =
                list == null ? Set.of() : Set.copyOf(textOf(list).lines().toList());
        return path -> earlier.contains(path) || (names != null && names.isGuess(path));
    }

    private String nameOf(ZipArchiveEntry entry) {
        return names == null ? entry.getName() : names.of(entry);
    }

    /** The texts of the bot's own files, preferring short paths and small files, up to the limits on a bot's size. */
    private List<String> texts(List<ZipArchiveEntry> all) {
        List<ZipArchiveEntry> files = all.stream()
                .filter(entry -> !entry.isDirectory()
                        && !FOREIGN.matcher(entry.getName()).find())
                .sorted(Comparator.comparingInt(entry -> entry.getName().length()))
                .limit(BotFiles.MAX_FILES)
                .sorted(Comparator.comparingLong(ZipArchiveEntry::getSize))
                .toList();
        List<String> texts = new ArrayList<>();
        long room = BotFiles.MAX_BYTES;
        for (int i = 0; i < files.size() && room > 0; i++) {
            String text = textOf(files.get(i));
            room -= Math.max(text.length(), Math.min(files.get(i).getSize(), TEXT_BYTES));
            if (text.indexOf('\0') < 0) {
                texts.add(text);
            }
        }
        return texts;
    }

    /** Empty if the entry cannot be read. {@link #open} reports that, if the bot needs the file. */
    private String textOf(ZipArchiveEntry entry) {
        if (!isPackedAsUsual(entry)) {
            return "";
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return CodePages.asItsProgramReads(entry.getName(), in.readNBytes(TEXT_BYTES));
        } catch (IOException damaged) {
            return "";
        }
    }

    @Override
    public List<String> files() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public List<String> folders() {
        return List.copyOf(folders);
    }

    /** The size that the zip claims, capped so that a sum of sizes cannot overflow. */
    @Override
    public long size(String file) {
        return Math.max(0, Math.min(entry(file).getSize(), 1L << 40));
    }

    @Override
    public boolean isExecutable(String file) {
        return (entry(file).getUnixMode() & OWNER_EXECUTES) != 0;
    }

    /** The stream checks the entry's checksum when it reaches the end. */
    @Override
    public InputStream open(String file) throws IOException {
        ZipArchiveEntry entry = entry(file);
        checkIsPlainFile(entry);
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unpacked += Math.max(0, count);
                if (unpacked > MOST_UNPACKED) {
                    throw new BadInputException("The zip unpacks to far more than a bot may be.");
                }
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new BadInputException("\"" + file + "\" is damaged in the zip.");
                }
                return count;
            }
        };
    }

    private ZipArchiveEntry entry(String file) {
        return Objects.requireNonNull(entries.get(file));
    }

    private void checkIsPlainFile(ZipArchiveEntry entry) {
        if (entry.isUnixSymlink()) {
            throw new BadInputException("\"" + nameOf(entry) + "\" is a symbolic link, which a bot may not hold.");
        }
        if (!isPackedAsUsual(entry)) {
            throw new BadInputException("\"" + nameOf(entry) + "\" is encrypted, or packed in an unusual way.");
        }
    }

    private boolean isPackedAsUsual(ZipArchiveEntry entry) {
        boolean usual = entry.getMethod() == ZipMethod.STORED.getCode()
                || entry.getMethod() == ZipMethod.DEFLATED.getCode()
                || entry.getMethod() == ZipMethod.ENHANCED_DEFLATED.getCode();
        return usual && zip.canReadEntryData(entry);
    }

    static byte[] write(Map<String, BotFiles.Content> files, Set<String> emptyFolders) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (Map.Entry<String, BotFiles.Content> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                entry.setUnixMode(file.getValue().executable() ? EXECUTABLE : PLAIN);
                zip.putArchiveEntry(entry);
                zip.write(file.getValue().bytes());
                zip.closeArchiveEntry();
            }
            for (String folder : emptyFolders) {
                zip.putArchiveEntry(new ZipArchiveEntry(folder + "/"));
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
