package rectangularia.server.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import rectangularia.server.web.Names;

/**
 * Slows repeated wrong guesses at a password or a code, by a wait that doubles. It goes by the caller's address, so that a student cannot
 * lock the instructor out from elsewhere.
 */
public final class GuessThrottle {
    private static final int FREE_FOR_A_NAME = 5;

    /** A whole class may share one address. */
    private static final int FREE_FOR_AN_ADDRESS = 100;

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private record Failures(int count, Instant last) {
        static final Failures NONE = new Failures(0, Instant.EPOCH);

        Instant nextTry(int free) {
            long seconds = count < free ? 0 : Math.min(LONGEST_WAIT.toSeconds(), 2L << Math.min(count - free, 20));
            return last.plusSeconds(seconds);
        }
    }

    private final InstantSource clock;
    private final Cache<String, Failures> failures = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(30))
            .maximumSize(100_000)
            .build();

    public GuessThrottle(InstantSource clock) {
        this.clock = clock;
    }

    /**
     * How long the caller must still wait. If that is zero, the try is counted as failed until {@link #succeeded} is
     * called, so that parallel guesses cannot get around the limit.
     */
    public synchronized Duration admit(String address, String login) {
        Instant now = clock.instant();
        Instant byName = failuresOf(key(address, login)).nextTry(FREE_FOR_A_NAME);
        Instant byAddress = failuresOf(address).nextTry(FREE_FOR_AN_ADDRESS);
        Instant allowed = byName.isAfter(byAddress) ? byName : byAddress;
        if (allowed.isAfter(now)) {
            return Duration.between(now, allowed);
        }
        failures.put(key(address, login), new Failures(failuresOf(key(address, login)).count + 1, now));
        failures.put(address, new Failures(failuresOf(address).count + 1, now));
        return Duration.ZERO;
    }

    public synchronized void succeeded(String address, String login) {
        failures.invalidate(key(address, login));
        Failures before = failuresOf(address);
        failures.put(address, new Failures(Math.max(0, before.count - 1), before.last));
    }

    private Failures failuresOf(String key) {
        return Objects.requireNonNullElse(failures.getIfPresent(key), Failures.NONE);
    }

    private static String key(String address, String login) {
        return address + " " + login.substring(0, Math.min(login.length(), Names.MAX_LENGTH));
    }
}
