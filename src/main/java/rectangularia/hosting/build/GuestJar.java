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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.Fingerprint;

/**
 * The classes that a Java bot's process needs, as one plain jar. They are copied from wherever this process has them:
 * folders, jars, or jars inside the packaged jar, which no other JVM could put on its class path.
 */
final class GuestJar {
    private static final List<Class<?>> ONE_OF_EACH_SOURCE =
            List.of(Bot.class, ObjectMapper.class, JsonParser.class, JsonProperty.class, Nullable.class);

    private static final Pattern WANTED = Pattern.compile("(?!rectangularia/network/(importing/|files/Workbook))"
            + "(rectangularia/(support|network|revenue|auction|bots|hosting/guest)|railway|javafx"
            + "|com/fasterxml/jackson|org/jspecify)/.*\\.class");

    private static @Nullable String name;

    private GuestJar() {}

    private interface Bytes {
        byte[] read() throws IOException;
    }

    /** @param stamp changes when the content does */
    private record ClassFile(Bytes stamp, Bytes content) {}

    static Path in(BotCache cache) throws IOException {
        // In a folder, because the cache changes an entry's date, and a class archive goes by the jar's.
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
        if (name == null) {
            Fingerprint fingerprint = new Fingerprint();
            for (Map.Entry<String, ClassFile> entry : entries().entrySet()) {
                fingerprint.add(entry.getKey()).add(entry.getValue().stamp().read());
            }
            name = "library-" + fingerprint.name();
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
            if (WANTED.matcher(entry.getName()).matches()) {
                Bytes stamp = () -> ByteBuffer.allocate(16)
                        .putLong(entry.getCrc())
                        .putLong(entry.getSize())
                        .array();
                entries.put(entry.getName(), new ClassFile(stamp, () -> {
                    try (InputStream in = jar.getInputStream(entry)) {
                        return in.readAllBytes();
                    }
                }));
            }
        }
    }

    private static void addFolder(Path root, Map<String, ClassFile> entries) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            files.forEach(file -> {
                String path = root.relativize(file).toString().replace('\\', '/');
                Bytes content = () -> Files.readAllBytes(file);
                if (WANTED.matcher(path).matches()) {
                    entries.put(path, new ClassFile(content, content));
                }
            });
        }
    }
}
