package rectangularia.server.maps;

import java.util.List;
import rectangularia.network.RailMap;
import rectangularia.server.storage.Gzip;

/** A map with its fares and its gzipped JSON. These take seconds on a large map, so make it before the transaction. */
@SuppressWarnings("ArrayRecordComponent")
public record PackedMap(RailMap map, List<String> warnings, double annualFares, byte[] json) {
    public static PackedMap of(RailMap map, List<String> warnings) {
        return new PackedMap(map, warnings, map.annualFares(), Gzip.packJson(map));
    }
}
