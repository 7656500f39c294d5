package rectangularia.server.tournaments;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** How fast games have been finishing lately, however many threads and workers play them. */
final class Pace {
    private static final int GAMES_REMEMBERED = 200;

    /** A longer gap with no game running was a pause or an outage, and says nothing of the pace. */
    private static final long LONGEST_GAP_MILLIS = 1000;

    private record Span(long start, long end) {}

    private final PriorityQueue<Span> recent = new PriorityQueue<>(Comparator.comparingLong(Span::end));

    void add(Instant start, Instant end) {
        recent.add(new Span(start.toEpochMilli(), end.toEpochMilli()));
        if (recent.size() > GAMES_REMEMBERED) {
            recent.remove();
        }
    }

    @Nullable
    Long secondsFor(int games) {
        if (recent.size() < 2) {
            return null;
        }
        List<Span> spans =
                recent.stream().sorted(Comparator.comparingLong(Span::start)).toList();
        long busy = 0;
        long until = spans.get(0).start;
        for (Span span : spans) {
            long from = span.start - until > LONGEST_GAP_MILLIS ? span.start : until;
            busy += Math.max(0, span.end - from);
            until = Math.max(until, span.end);
        }
        return (long) Math.ceil((double) busy / 1000 / spans.size() * games);
    }
}
