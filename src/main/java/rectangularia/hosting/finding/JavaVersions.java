package rectangularia.hosting.finding;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.guest.NewerJava;
import rectangularia.hosting.process.Runtimes;

/** Reads which Java a jar needs, and which one the commands of a bot.yml get. */
public final class JavaVersions {
    private static final Pattern RELEASE = Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?(\\d{1,3})");

    /** A library may bring these for newer JVMs, and still run on an older one. */
    private static final Pattern OPTIONAL = Pattern.compile("META-INF/.*|(.*/)?module-info\\.class");

    private static final int CLASS_MARK = 0xCAFEBABE;
    private static final int MOST_JARS = 50;
    private static final int MOST_CLASSES = 200;

    private JavaVersions() {}

    /** A sentence for each of the bot's jars that needs a newer Java than this. */
    public static List<String> newerJars(BotFolder folder, Clutter clutter, int java) {
        return clutter.ownFiles(".*\\.jar").stream()
                .limit(MOST_JARS)
                .flatMap(jar -> neededBy(folder.file(jar)).filter(needed -> needed > java).stream()
                        .map(needed -> NewerJava.forClasses(jar, needed, java)))
                .toList();
    }

    /** Advice to add to a failed program's output, if the cause may be the version of Java. */
    public static Optional<String> explain(String output) {
        return NewerJava.explain(output, JavaVersions::onPath);
    }

    private static Optional<Integer> neededBy(Path jar) {
        try (ZipFile zip =
                ZipFile.builder().setPath(jar).setIgnoreLocalFileHeader(true).get()) {
            List<ZipArchiveEntry> classes = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> entry.getName().endsWith(".class")
                            && !OPTIONAL.matcher(entry.getName()).matches())
                    .limit(MOST_CLASSES)
                    .toList();
            int newest = 0;
            for (ZipArchiveEntry entry : classes) {
                try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
                    newest = Math.max(newest, in.readInt() == CLASS_MARK ? in.readInt() & 0xFFFF : 0);
                }
            }
            return Optional.of(NewerJava.ofClassVersion(newest));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** The version of the java on the PATH, which need not be the JDK that runs the game. */
    private static int onPath() {
        try {
            Path java = Runtimes.find("java").orElse(Runtimes.java()).toRealPath();
            Matcher release = RELEASE.matcher(Files.readString(java.resolveSibling("../release")));
            return release.find() ? Integer.parseInt(release.group(1)) : NewerJava.inUse();
        } catch (IOException noReleaseFile) {
            return NewerJava.inUse();
        }
    }
}
