package rectangularia.hosting.build;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.Fingerprint;
import rectangularia.launcher.CommandJvm;

/**
 * The classes that a Java bot's process needs, as one plain jar. They are copied from wherever this process has them:
 * folders, jars, or jars inside the packaged jar, which no other JVM could put on its class path.
 */
final class GuestJar {
    private static final List<Class<?>> ONE_OF_EACH_SOURCE =
            List.of(Bot.class, ObjectMapper.class, JsonParser.class, JsonProperty.class, Nullable.class);

    private static final List<String> WANTED = List.of(
            "com/fasterxml/jackson/",
            "org/jspecify/",
            "railway/",
            "javafx/",
            "rectangularia/support/",
            "rectangularia/network/",
            "rectangularia/revenue/",
            "rectangularia/auction/",
            "rectangularia/bots/",
            "rectangularia/hosting/guest/");

    private static final List<String> UNWANTED =
            List.of("rectangularia/network/importing/", "rectangularia/network/files/Workbook");

    private static @Nullable String name;

    private GuestJar() {}

    private interface Bytes {
        byte[] read() throws IOException;
    }

    /** @param stamp changes when the content does */
    private record ClassFile(long stamp, Bytes content) {}

    static Path in(BotCache cache) throws IOException {
        // The jar lies in a folder because the cache touches an entry's date, and a class archive is valid only while
        // the jar's date is unchanged.
        String jar = name() + ".jar";
        Path entry = cache.get(name(), folder -> {
            Map<String, byte[]> classes = new TreeMap<>();
            for (Map.Entry<String, ClassFile> each : entries().entrySet()) {
                classes.put(each.getKey(), each.getValue().content().read());
            }
            write(classes, Files.createDirectory(folder).resolve(jar));
        });
        return entry.resolve(jar);
    }

    private static synchronized String name() throws IOException {
        String program = System.getProperty(CommandJvm.CACHE_ENTRY);
        if (name == null && program != null) {
            // The launcher has already fingerprinted the whole program, which saves reading thousands of classes.
            name = "library-" + new Fingerprint().add(program).name();
        } else if (name == null) {
            SortedMap<String, ClassFile> entries = entries();
            ByteBuffer stamps = ByteBuffer.allocate(entries.size() * (Integer.BYTES + Long.BYTES));
            for (Map.Entry<String, ClassFile> entry : entries.entrySet()) {
                stamps.putInt(entry.getKey().hashCode())
                        .putLong(entry.getValue().stamp());
            }
            name = "library-" + new Fingerprint().add(stamps.array()).name();
        }
        return name;
    }

    static void write(Map<String, byte[]> entries, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    private static SortedMap<String, ClassFile> entries() throws IOException {
        SortedMap<String, ClassFile> entries = new TreeMap<>();
        for (Class<?> type : ONE_OF_EACH_SOURCE) {
            String file = type.getName().replace('.', '/') + ".class";
            URL url = Objects.requireNonNull(type.getResource("/" + file));
            if (url.openConnection() instanceof JarURLConnection connection) {
                addJar(connection.getJarFile(), entries);
            } else {
                String address = url.toString();
                addFolder(Path.of(URI.create(address.substring(0, address.length() - file.length()))), entries);
            }
        }
        return entries;
    }

    /** The jar is the class loader's, so it stays open. */
    private static void addJar(JarFile jar, Map<String, ClassFile> entries) {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (isWanted(entry.getName())) {
                entries.put(entry.getName(), new ClassFile(stamp(entry.getSize(), entry.getCrc()), () -> {
                    try (InputStream in = jar.getInputStream(entry)) {
                        return in.readAllBytes();
                    }
                }));
            }
        }
    }

    private static void addFolder(Path root, Map<String, ClassFile> entries) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (isWanted(path)) {
                    byte[] content = Files.readAllBytes(file);
                    CRC32 crc = new CRC32();
                    crc.update(content);
                    entries.put(path, new ClassFile(stamp(content.length, crc.getValue()), () -> content));
                }
            }
        }
    }

    private static long stamp(long size, long crc) {
        return (size << Integer.SIZE) | crc;
    }

    private static boolean isWanted(String path) {
        return path.endsWith(".class") && startsWithAny(path, WANTED) && !startsWithAny(path, UNWANTED);
    }

    private static boolean startsWithAny(String path, List<String> beginnings) {
        for (String beginning : beginnings) {
            if (path.startsWith(beginning)) {
                return true;
            }
        }
        return false;
    }
}
