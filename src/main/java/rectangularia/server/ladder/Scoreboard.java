package rectangularia.server.ladder;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rectangularia.rating.PlackettLuce;
import rectangularia.rating.Rating;

/** The contenders and one season's results, and the ratings that follow from them. */
final class Scoreboard {
    private static final int MOST_RESULTS = 20_000;

    /**
     * One fixed point anchors the scale. They are far apart, so the error in a mean of several would widen every
     * interval.
     */
    private static final String ANCHOR = "builder";
    /** This keeps all but the most hopeless bots above 0. */
    private static final double ANCHOR_POINTS = 2500;

    /** Season 1 keeps the scale on which its ratings were shown. */
    private static final Set<String> FIRST_ANCHORS = Set.of("frugal", "traffic", "builder");

    private static final double FIRST_CENTRE = 1000;

    private final int season;
    private final Deque<LadderGame> results = new ArrayDeque<>();
    private List<Contender> field = List.of();
    private @Nullable Map<String, Rating> ratings;

    Scoreboard(int season) {
        this.season = season;
    }

    /** Adds a result. If there are then too many, it drops the oldest and returns it. */
    Optional<LadderGame> add(LadderGame result) {
        results.addLast(result);
        ratings = null;
        return results.size() > MOST_RESULTS ? Optional.of(results.removeFirst()) : Optional.empty();
    }

    void seat(List<Contender> contenders) {
        if (!contenders.equals(field)) {
            field = contenders;
            ratings = null;
        }
    }

    boolean hasResults() {
        return !results.isEmpty();
    }

    List<Contender> field() {
        return field;
    }

    int season() {
        return season;
    }

    /** The key of the fixed point that anchors the scale. */
    String anchor() {
        return keysOf(Set.of(ANCHOR)).iterator().next();
    }

    /** By key. */
    Map<String, Rating> ratings() {
        if (ratings == null) {
            ratings = season == 1 ? rate(FIRST_ANCHORS, FIRST_CENTRE) : rate(Set.of(ANCHOR), ANCHOR_POINTS);
        }
        return ratings;
    }

    private Map<String, Rating> rate(Set<String> anchors, double centre) {
        return PlackettLuce.rate(
                field.stream().map(Contender::key).toList(),
                keysOf(anchors),
                centre,
                results.stream().map(LadderGame::ranks).toList());
    }

    private Set<String> keysOf(Set<String> fixedPoints) {
        return field.stream()
                .filter(each -> each.fixedPoint() && fixedPoints.contains(each.name()))
                .map(Contender::key)
                .collect(Collectors.toSet());
    }

    Rating ratingOf(Contender contender) {
        return Objects.requireNonNull(ratings().get(contender.key()));
    }

    /** Best first, and those with no game last. */
    List<LadderStanding> standings(Suspensions suspensions) {
        List<String> dropouts =
                results.stream().flatMap(game -> game.dropouts().stream()).toList();
        return field.stream()
                .sorted(Comparator.comparing((Contender each) -> ratingOf(each).games() == 0)
                        .thenComparingDouble(each -> -ratingOf(each).points()))
                .map(each -> LadderStanding.of(
                        each,
                        field.indexOf(each),
                        ratingOf(each),
                        Collections.frequency(dropouts, each.key()),
                        suspensions.causeFor(each.key())))
                .toList();
    }
}
