package rectangularia.server.ladder;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.jspecify.annotations.Nullable;

/**
 * A rating as it stood at one time.
 *
 * @param time in milliseconds since 1970
 * @param upload the version's label, on the first point of each new version; otherwise null
 */
record RatingPoint(
        long time,
        long rating,
        @JsonIgnore String version,
        @Nullable String upload) {}
