package rectangularia.network.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/** A map's three files, as they were saved. */
final class MapBytes {
    private final Map<MapFile, byte[]> files;

    MapBytes(byte[] geography, byte[] infrastructure, byte[] transit) {
        checkSize((long) geography.length + infrastructure.length + transit.length);
        files = Map.of(MapFile.GEOGRAPHY, geography, MapFile.INFRASTRUCTURE, infrastructure, MapFile.TRANSIT, transit);
    }

    byte[] of(MapFile file) {
        return Objects.requireNonNull(files.get(file));
    }

    static void checkSize(long bytes) {
        if (bytes > MapLimits.MAX_BYTES) {
            throw new BadInputException("The map is larger than " + (MapLimits.MAX_BYTES >> 20)
                    + " MB unpacked, which is the limit. Leave out pairs with no travellers, or write transit as a"
                    + " matrix.");
        }
    }

    /** Excel keeps a lock file, whose name starts with ~$, beside a workbook that is open. */
    static boolean isWorkbook(String path) {
        return path.matches("(?is)(.*/)?(?!~\\$|\\.)[^/]*\\.xlsx");
    }

    /**
     * The geography, infrastructure and transit, in that order, among the entries of a folder or zip.
     *
     * @param pathOf an entry's path, with forward slashes
     */
    static <T> List<T> pick(String place, List<T> entries, Function<T, String> pathOf) {
        Map<MapFile, List<T>> found = new EnumMap<>(MapFile.class);
        for (T entry : entries) {
            String path = pathOf.apply(entry);
            MapFile.named(path.substring(path.lastIndexOf('/') + 1))
                    .ifPresent(file -> found.computeIfAbsent(file, key -> new ArrayList<>())
                            .add(entry));
        }
        List<T> picked = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (MapFile file : MapFile.values()) {
            List<T> all = found.getOrDefault(file, List.of());
            // A workbook is often kept beside the CSV that was saved from it.
            List<T> texts = all.stream()
                    .filter(entry -> !isWorkbook(pathOf.apply(entry)))
                    .toList();
            List<T> matches = texts.isEmpty() ? all : texts;
            if (matches.isEmpty()) {
                problems.add(file + ": " + place + " has no such file. Add one called " + file
                        + ", which may end in .csv, .tsv, .txt or .xlsx, with lines of " + file.layout() + ".");
            } else if (matches.size() > 1) {
                problems.add(file + ": " + place + " has both " + Phrases.quote(pathOf.apply(matches.get(0))) + " and "
                        + Phrases.quote(pathOf.apply(matches.get(1))) + ". Keep only one.");
            } else {
                picked.add(matches.get(0));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return picked;
    }
}
