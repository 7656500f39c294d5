package rectangularia.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.support.BadInputException;

/** Reads clean map files from a folder. */
public final class MapReader {
    private MapReader() {}

    /** @throws BadInputException if the files are not a map */
    public static CheckedMap open(String path) {
        Path folder = Path.of(path);
        Map<String, Integer> numbers = new HashMap<>();
        List<Town> towns = new ArrayList<>();
        for (String[] row : rows(folder.resolve("geography"))) {
            numbers.put(row[0], towns.size());
            towns.add(new Town(row[0], Double.parseDouble(row[1]), Double.parseDouble(row[2])));
        }
        List<Link> links = rows(folder.resolve("infrastructure")).stream()
                .map(row -> new Link(number(numbers, row[0]), number(numbers, row[1])))
                .toList();
        Transit.Builder transit = Transit.builder();
        for (String[] row : rows(folder.resolve("transit"))) {
            transit.set(number(numbers, row[0]), number(numbers, row[1]), Double.parseDouble(row[2]));
        }
        return new CheckedMap(new RailMap(folder.getFileName().toString(), towns, links, transit.build()), List.of());
    }

    private static int number(Map<String, Integer> numbers, String town) {
        Integer number = numbers.get(town);
        if (number == null) {
            throw new BadInputException("There is no town called " + town + ".");
        }
        return number;
    }

    private static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
