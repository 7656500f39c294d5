package rectangularia.server.ladder;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.jspecify.annotations.Nullable;

/**
 * A rating as it stood at one time.
 *
 * @param time in milliseconds since 1970
 * @param upload names the version, on the first point after it took its place on the ladder
 */
record RatingPoint(
        long time,
        long rating,
        @JsonIgnore String version,
        @Nullable String upload) {}
