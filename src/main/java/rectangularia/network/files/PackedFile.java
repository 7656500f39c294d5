package rectangularia.network.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file of a folder or a zip, which is read only when it is wanted.
 *
 * @param path from the top of the folder or zip, with forward slashes
 */
public record PackedFile(String path, long size, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static List<PackedFile> inFolder(Path folder, int depth) throws IOException {
        try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> new PackedFile(
                            folder.relativize(file).toString().replace('\\', '/'),
                            file.toFile().length(),
                            () -> Files.newInputStream(file)))
                    .toList();
        }
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Excel keeps a lock file, whose name starts with ~$, beside a workbook that is open. */
    boolean isWorkbook() {
        return name().matches("(?is)(?!~\\$|\\.).*\\.xlsx");
    }

    boolean isMapFile() {
        return MapFile.named(name()).isPresent();
    }

    byte[] bytes() throws IOException {
        MapBytes.checkSize(size);
        try (InputStream in = opener.open()) {
            return in.readAllBytes();
        }
    }
}
