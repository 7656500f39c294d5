package rectangularia.server.kits;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;
import org.springframework.stereotype.Component;
import rectangularia.launcher.LauncherSetup;
import rectangularia.server.settings.PublicDefaults;
import rectangularia.server.settings.Settings;

/** The program that is running, as a jar for students. Under mvn spring-boot:run there is none, so one is made. */
@Component
class OwnJar {
    static final String NAME = "rectangularia.jar";

    private static final String DEFAULTS = "BOOT-INF/classes/" + PublicDefaults.FILE;

    private final Path jar;
    private boolean written;

    OwnJar(Settings settings) {
        jar = settings.dataFolder().resolve("downloads").resolve(NAME);
    }

    /** Written afresh in each run of the server, when it is first asked for. */
    synchronized Path file() throws IOException {
        if (!written || !Files.exists(jar)) {
            Files.createDirectories(jar.getParent());
            write(
                    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                            .map(Path::of)
                            .toList(),
                    jar);
            written = true;
        }
        return jar;
    }

    static void write(List<Path> classPath, Path jar) throws IOException {
        if (isPackaged(classPath.get(0))) {
            Files.copy(classPath.get(0), jar, StandardCopyOption.REPLACE_EXISTING);
        } else {
            pack(classPath, jar);
        }
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.writeString(entries.getPath(DEFAULTS), PublicDefaults.text());
        }
    }

    private static boolean isPackaged(Path entry) throws IOException {
        if (!Files.isRegularFile(entry)) {
            return false;
        }
        try (JarFile file = new JarFile(entry.toFile())) {
            return file.getEntry(DEFAULTS) != null;
        }
    }

    /** Does what mvn package does, with the same library. */
    private static void pack(List<Path> classPath, Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path folder :
                    classPath.stream().filter(OwnJar::holdsOurClasses).toList()) {
                addFolder(folder, out);
            }
        }
        Repackager repackager = new Repackager(jar.toFile());
        repackager.setMainClass("rectangularia.Main");
        repackager.setBackupSource(false);
        repackager.repackage(libraries -> {
            for (Path library : classPath.stream().filter(Files::isRegularFile).toList()) {
                libraries.library(new Library(library.toFile(), LibraryScope.RUNTIME));
            }
        });
        LauncherSetup.applyTo(jar);
    }

    /** Another folder on the class path, such as the current one, may hold anything. */
    private static boolean holdsOurClasses(Path entry) {
        return Files.isRegularFile(entry.resolve("rectangularia/Main.class"));
    }

    private static void addFolder(Path folder, JarOutputStream out) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).toList()) {
                String name = folder.relativize(path).toString().replace(File.separatorChar, '/');
                // Spring finds components through the entries for folders.
                out.putNextEntry(new ZipEntry(Files.isDirectory(path) ? name + "/" : name));
                if (Files.isRegularFile(path)) {
                    Files.copy(path, out);
                }
            }
        }
    }
}
