package rectangularia.server.entries;

import org.jspecify.annotations.Nullable;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.StoredMap;

/**
 * What plays for a team. A bot or a map that is not pinned gives way to the team's next good upload.
 *
 * @param team its id
 */
public record Entry(
        String team,
        String teamName,
        @Nullable UploadedVersion bot,
        boolean botPinned,
        @Nullable StoredMap map,
        boolean mapPinned) {}
