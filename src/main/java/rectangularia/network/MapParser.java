package rectangularia.network;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.support.BadInputException;

/** Reads clean map files from a folder. */
final class MapParser {
    private MapParser() {}

    /** @throws BadInputException if the files are not a map */
    static CheckedMap parse(String name, MapBytes files) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Town> towns = new ArrayList<>();
        for (String[] row : rows(files.of(MapFile.GEOGRAPHY))) {
            numbers.put(row[0], towns.size());
            towns.add(new Town(row[0], Double.parseDouble(row[1]), Double.parseDouble(row[2])));
        }
        List<Link> links = rows(files.of(MapFile.INFRASTRUCTURE)).stream()
                .map(row -> new Link(number(numbers, row[0]), number(numbers, row[1])))
                .toList();
        Transit.Builder transit = Transit.builder();
        for (String[] row : rows(files.of(MapFile.TRANSIT))) {
            transit.set(number(numbers, row[0]), number(numbers, row[1]), Double.parseDouble(row[2]));
        }
        return new CheckedMap(new RailMap(name, towns, links, transit.build()), List.of());
    }

    private static int number(Map<String, Integer> numbers, String town) {
        Integer number = numbers.get(town);
        if (number == null) {
            throw new BadInputException("There is no town called " + town + ".");
        }
        return number;
    }

    private static List<String[]> rows(byte[] file) {
        return new String(file, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split(",", -1))
                .toList();
    }
}
