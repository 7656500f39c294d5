package rectangularia.server.queue;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of a queue that is not empty.
 *
 * @param firstDue the time of the entry that is first in line
 * @param lastHeartbeat from a process that holds an entry, if one does
 * @param lastFailure when a game that is still in the queue was last put back because storage or its process failed
 * @param taken the ids of the games that are being played
 */
public record QueueState(
        String name,
        Instant firstDue,
        @Nullable Instant lastHeartbeat,
        @Nullable Instant lastFailure,
        List<String> taken) {}
