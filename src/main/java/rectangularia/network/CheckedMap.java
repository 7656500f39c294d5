package rectangularia.network;

import java.util.List;

/** A map that was read without error, and what its author may still want to know. */
public record CheckedMap(RailMap map, List<String> warnings) {
    public CheckedMap {
        warnings = List.copyOf(warnings);
    }
}
