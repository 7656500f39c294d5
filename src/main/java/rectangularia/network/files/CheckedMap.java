package rectangularia.network.files;

import java.util.List;
import rectangularia.network.RailMap;

/** A map that was read without error, and what its author may still want to know. */
public record CheckedMap(RailMap map, List<String> warnings) {
    public CheckedMap {
        warnings = List.copyOf(warnings);
    }
}
