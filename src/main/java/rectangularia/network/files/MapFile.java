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

    /** The form of every error and warning about a line. */
    String at(int line, String message) {
        return this + ":" + line + ": " + message;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
