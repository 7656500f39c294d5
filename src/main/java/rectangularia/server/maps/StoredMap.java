package rectangularia.server.maps;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lists show of a map.
 *
 * @param sample the name that commands know a sample map by
 * @param teamName of the team that made it; null for the instructor, and for a sample
 * @param staff the member of staff who uploaded it for that team, if one did
 * @param listed false once it is deleted, and for the map of an imported game or of the ladder
 */
public record StoredMap(
        String id,
        String name,
        String about,
        @Nullable String sample,
        @JsonIgnore @Nullable String team,
        @Nullable String teamName,
        @Nullable String staff,
        boolean listed,
        int towns,
        int links,
        double tenYearRevenue,
        List<String> warnings,
        Instant createdAt) {}
