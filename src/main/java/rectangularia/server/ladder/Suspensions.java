package rectangularia.server.ladder;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Suspends a version whose games keep failing. Versions with few games are picked first, so it would otherwise be
 * picked again and again, and block the others.
 */
final class Suspensions {
    private static final int STRIKES = 3;
    private static final Duration TIME_OUT = Duration.ofMinutes(30);

    private final Map<String, Integer> strikes = new HashMap<>();
    private final Cache<String, String> causes =
            Caffeine.newBuilder().expireAfterWrite(TIME_OUT).build();

    void finished(List<String> seats) {
        seats.forEach(strikes::remove);
    }

    /**
     * @param suspects the keys of the versions that could be to blame, the likeliest first
     */
    void failed(List<String> suspects, String cause) {
        if (suspects.stream().anyMatch(key -> causeFor(key) != null)) {
            return;
        }
        for (String suspect : suspects) {
            if (strikes.merge(suspect, 1, Integer::sum) >= STRIKES) {
                causes.put(suspect, cause);
                strikes.clear();
                return;
            }
        }
    }

    /** Why the version is suspended; null if it may play. */
    @Nullable
    String causeFor(String key) {
        return causes.getIfPresent(key);
    }
}
