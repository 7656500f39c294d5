package rectangularia.network.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a map's files in a folder, or else in its {@code input} folder. */
final class MapFolder {
    private MapFolder() {}

    static boolean holdsMap(Path folder) throws IOException {
        return !mapFiles(folder).isEmpty();
    }

    static MapBytes read(Path folder) throws IOException {
        if (!holdsMap(folder)) {
            List<Path> workbooks = filesIn(folder, MapBytes::isWorkbook);
            if (workbooks.size() == 1) {
                MapBytes.checkSize(Files.size(workbooks.get(0)));
                return Workbook.wholeMap(Files.readAllBytes(workbooks.get(0)));
            }
        }
        List<Path> files = MapBytes.pick(
                folder.toString(), mapFiles(folder), file -> file.getFileName().toString());
        MapBytes.checkSize(Files.size(files.get(0)) + Files.size(files.get(1)) + Files.size(files.get(2)));
        return new MapBytes(
                Files.readAllBytes(files.get(0)), Files.readAllBytes(files.get(1)), Files.readAllBytes(files.get(2)));
    }

    private static List<Path> mapFiles(Path folder) throws IOException {
        Predicate<String> isMapFile = name -> MapFile.named(name).isPresent();
        List<Path> own = filesIn(folder, isMapFile);
        Path input = folder.resolve("input");
        return own.isEmpty() && Files.isDirectory(input) ? filesIn(input, isMapFile) : own;
    }

    private static List<Path> filesIn(Path folder, Predicate<String> isWanted) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> isWanted.test(entry.getFileName().toString()))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }
}
