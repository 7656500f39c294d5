package rectangularia.network.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/** A map's three files, as they were saved, in the order of {@link MapFile}. */
record MapBytes(List<byte[]> files) {
    MapBytes {
        checkSize(files.stream().mapToLong(file -> file.length).sum());
    }

    byte[] of(MapFile file) {
        return files.get(List.of(MapFile.values()).indexOf(file));
    }

    static void checkSize(long bytes) {
        if (bytes > MapLimits.MAX_BYTES) {
            throw new BadInputException("The map is larger than " + (MapLimits.MAX_BYTES >> 20)
                    + " MB unpacked, which is the limit. Leave out pairs with no travellers, or write transit as a"
                    + " matrix.");
        }
    }

    /** The map among the files of a folder or a zip: its three files, or else the one workbook. */
    static MapBytes among(String place, List<PackedFile> all) throws IOException {
        List<PackedFile> workbooks = all.stream().filter(PackedFile::isWorkbook).toList();
        if (workbooks.size() == 1 && all.stream().noneMatch(PackedFile::isMapFile)) {
            return Workbook.wholeMap(workbooks.get(0).bytes());
        }
        List<PackedFile> picked = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (MapFile file : MapFile.values()) {
            List<PackedFile> matches = new ArrayList<>(all);
            matches.removeIf(each -> MapFile.named(each.name()).orElse(null) != file);
            if (!workbooks.containsAll(matches)) {
                // A workbook is often kept beside the CSV that was saved from it.
                matches.removeAll(workbooks);
            }
            if (matches.isEmpty()) {
                problems.add(file + ": " + place + " has no such file. Add one called " + file
                        + ", which may end in .csv, .tsv, .txt or .xlsx, with lines of " + file.layout() + ".");
            } else if (matches.size() > 1) {
                problems.add(file + ": " + place + " has both "
                        + Phrases.quote(matches.get(0).path()) + " and "
                        + Phrases.quote(matches.get(1).path()) + ". Keep only one.");
            }
            picked.addAll(matches);
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        checkSize(picked.stream().mapToLong(PackedFile::size).sum());
        return new MapBytes(List.of(
                picked.get(0).bytes(), picked.get(1).bytes(), picked.get(2).bytes()));
    }
}
