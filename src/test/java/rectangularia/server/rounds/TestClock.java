package rectangularia.server.rounds;

import java.time.Instant;
import java.time.InstantSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** Takes the place of the clock in a server that is started with {@link #FLAG}. It stands still until it is set. */
@Component
@Primary
@ConditionalOnProperty("test-clock")
public final class TestClock implements InstantSource {
    public static final String FLAG = "--test-clock=true";

    /** Static, so that it outlasts a restart. */
    private static volatile Instant now = Instant.EPOCH;

    public static void set(Instant time) {
        now = time;
    }

    @Override
    public Instant instant() {
        return now;
    }
}
