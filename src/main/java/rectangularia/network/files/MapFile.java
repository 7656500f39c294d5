package rectangularia.network.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** One of the three files of a map. */
public enum MapFile {
    GEOGRAPHY("town,x,y"),
    INFRASTRUCTURE("town,town"),
    TRANSIT("town,town,travellers");

    private final String layout;
    private final String lowerCase = name().toLowerCase(Locale.ROOT);

    MapFile(String layout) {
        this.layout = layout;
    }

    /** The file of that name, in any case, with or without .csv, .tsv, .txt or .xlsx. */
    public static Optional<MapFile> named(String fileName) {
        // An editor that hides endings saves "transit.csv" as "transit.csv.txt".
        String stem = fileName.toLowerCase(Locale.ROOT).replaceFirst("(\\.(csv|tsv|txt|xlsx)){1,2}$", "");
        return Arrays.stream(values())
                .filter(file -> file.toString().equals(stem))
                .findFirst();
    }

    /** What a line holds. */
    String layout() {
        return layout;
    }

    int fields() {
        return this == INFRASTRUCTURE ? 2 : 3;
    }

    @Override
    public String toString() {
        return lowerCase;
    }
}
