package rectangularia.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Makes a jar that Spring Boot has packed start with the {@link Launcher}. Maven runs this. */
public final class LauncherSetup {
    private LauncherSetup() {}

    public static void main(String[] args) throws IOException {
        applyTo(Path.of(args[0]));
    }

    public static void applyTo(Path jar) throws IOException {
        String folder = Launcher.class.getPackageName().replace('.', '/');
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Path top = Files.createDirectories(entries.getPath(folder));
            try (DirectoryStream<Path> classes =
                    Files.newDirectoryStream(entries.getPath(UnpackedProgram.CLASSES, folder))) {
                for (Path file : classes) {
                    Files.copy(file, top.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            Path file = entries.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest;
            try (InputStream in = Files.newInputStream(file)) {
                manifest = new Manifest(in);
            }
            manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Launcher.class.getName());
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }
}
