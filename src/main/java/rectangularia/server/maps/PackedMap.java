package rectangularia.server.maps;

import java.util.List;
import rectangularia.network.RailMap;
import rectangularia.server.storage.Gzip;

/** A map with all that storing it takes. On a large map that is seconds of work, so it is done before the transaction. */
@SuppressWarnings("ArrayRecordComponent")
public record PackedMap(RailMap map, List<String> warnings, double annualFares, byte[] json) {
    public static PackedMap of(RailMap map, List<String> warnings) {
        return new PackedMap(map, warnings, map.annualFares(), Gzip.packJson(map));
    }
}
