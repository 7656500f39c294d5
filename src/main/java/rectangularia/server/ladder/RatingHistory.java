package rectangularia.server.ladder;

import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import rectangularia.rating.Rating;
import rectangularia.server.ladder.RatingPointRepository.RatedLine;

/** Each team's rating over time, in a bounded number of points. Only the thread of {@link Ladder} writes. */
@Component
class RatingHistory {
    private static final int MOST_POINTS = 300;
    /** A rating from fewer games is mostly noise. */
    private static final int LEAST_GAMES = 5;

    private static final long LEAST_MILLIS = 5_000;
    private static final int LEAST_CHANGE = 3;

    private final RatingPointRepository points;
    private final InstantSource clock;
    private final Map<RatedLine, List<RatingPoint>> lines = new ConcurrentHashMap<>();

    RatingHistory(RatingPointRepository points, InstantSource clock) {
        this.points = points;
        this.clock = clock;
    }

    List<RatingPoint> of(int season, Contender contender) {
        return lines.computeIfAbsent(new RatedLine(season, contender.line()), points::of);
    }

    void note(int season, Contender contender, Rating rating) {
        List<RatingPoint> line = of(season, contender);
        RatingPoint last = line.isEmpty() ? null : line.get(line.size() - 1);
        long now = clock.millis();
        String version = contender.bot().version();
        boolean isNew = last == null || !last.version().equals(version);
        boolean tooSoon = last != null && now - last.time() < (isNew ? 1 : LEAST_MILLIS);
        boolean moved = last == null || Math.abs(rating.points() - (double) last.rating()) >= LEAST_CHANGE;
        if (rating.games() < LEAST_GAMES || tooSoon || !(isNew || moved)) {
            return;
        }
        String upload = isNew && !contender.fixedPoint() ? contender.versionLabel() : null;
        RatedLine key = new RatedLine(season, contender.line());
        points.add(key, new RatingPoint(now, Math.round(rating.points()), version, upload));
        if (line.size() >= MOST_POINTS) {
            points.remove(key, leastMissed(line));
        }
        lines.remove(key);
    }

    /**
     * The point to drop: the one whose neighbours are closest in time. Points that mark an upload are spared, unless
     * there is no other, and then the oldest goes.
     */
    static RatingPoint leastMissed(List<RatingPoint> line) {
        return line.get(IntStream.range(1, line.size() - 1)
                .filter(place -> line.get(place).upload() == null)
                .boxed()
                .min(Comparator.comparingLong(place ->
                        line.get(place + 1).time() - line.get(place - 1).time()))
                .orElse(0));
    }
}
