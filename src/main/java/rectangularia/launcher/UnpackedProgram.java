package rectangularia.launcher;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The program as plain jars in the user's cache, since a JVM can archive no class from a jar inside a jar. */
public record UnpackedProgram(Path folder, String classPath) {
    static final String CLASSES = "BOOT-INF/classes/";

    private static final String LIBRARIES = "BOOT-INF/lib/";
    private static final String OWN_JAR = "classes.jar";
    private static final String INDEX = "jars.txt";

    /** Leaving these out only saves room and time, so a library that is not named here does no harm. */
    private static final String SERVER_ONLY = "(spring|tomcat|thymeleaf|attoparser|unbescape|swagger|webjars|hibernate"
            + "|jakarta|jboss|classmate|micrometer|logback|log4j|jul-to|h2|postgresql|Hikari|flyway|db-scheduler|caffeine"
            + "|commonmark|qrcodegen|leaflet|codemirror|chart|jackson-(dataformat|datatype|module)).*";

    /** The user's usual place for caches. It may not exist. */
    public static Path usersCache() {
        String base = System.getenv("XDG_CACHE_HOME");
        return (base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("rectangularia");
    }

    static UnpackedProgram of(Path jar) throws IOException {
        return of(jar, usersCache());
    }

    /**
     * Unpacks the jar, unless that has been done. Like any cache entry, the folder is named by its content, made
     * atomically, and dated by its last use.
     */
    static UnpackedProgram of(Path jar, Path cache) throws IOException {
        Path folder;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            folder = cache.toAbsolutePath().resolve("program-" + fingerprint(zip));
            if (!Files.exists(folder)) {
                make(zip, folder);
            }
        }
        if (folder.toString().contains(File.pathSeparator)
                || !folder.toFile().setLastModified(System.currentTimeMillis())) {
            throw new IOException("Java cannot run from " + folder);
        }
        List<String> jars = new ArrayList<>();
        for (String name : Files.readAllLines(folder.resolve(INDEX))) {
            File file = new File(folder.toFile(), name);
            if (!file.isFile()) {
                throw new NoSuchFileException(file.getPath());
            }
            jars.add(file.getPath());
        }
        if (jars.isEmpty()) {
            throw new IOException(folder + " is damaged");
        }
        return new UnpackedProgram(folder, String.join(File.pathSeparator, jars));
    }

    private static String fingerprint(ZipFile zip) {
        long hash = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            hash = (hash ^ ((long) entry.getName().hashCode() << Integer.SIZE) ^ entry.getCrc()) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> Integer.SIZE;
        }
        return Long.toHexString(hash);
    }

    private static void make(ZipFile zip, Path folder) throws IOException {
        Path unfinished = Files.createTempDirectory(Files.createDirectories(folder.resolveSibling("")), "unfinished-");
        try {
            unpack(zip, unfinished);
            Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            File[] files = unfinished.toFile().listFiles();
            for (File file : files == null ? new File[0] : files) {
                Files.delete(file.toPath());
            }
            Files.delete(unfinished);
            // Another command may have been quicker.
            if (!Files.exists(folder)) {
                throw e;
            }
        }
    }

    private static void unpack(ZipFile zip, Path folder) throws IOException {
        Pattern serverOnly = Pattern.compile(LIBRARIES + SERVER_ONLY);
        List<String> jars = new ArrayList<>(List.of(OWN_JAR));
        try (ZipOutputStream own =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(OWN_JAR))))) {
            own.setLevel(0);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (entry.isDirectory() || serverOnly.matcher(name).matches()) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    if (name.startsWith(CLASSES)) {
                        own.putNextEntry(new ZipEntry(name.substring(CLASSES.length())));
                        in.transferTo(own);
                    } else if (name.startsWith(LIBRARIES)) {
                        String library = new File(name).getName();
                        Files.copy(in, folder.resolve(library));
                        jars.add(library);
                    }
                }
            }
        }
        Files.write(folder.resolve(INDEX), jars);
    }
}
