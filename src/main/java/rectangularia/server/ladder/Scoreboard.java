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

/** The contenders and the results that count, and the ratings that follow from them. */
final class Scoreboard {
    private static final int MOST_RESULTS = 20_000;

    private final Deque<LadderGame> results = new ArrayDeque<>();
    private List<Contender> field = List.of();
    private @Nullable Map<String, Rating> ratings;

    /** Gives the oldest result if that must make room. */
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

    /** The fixed points that hold the scale. Tycoon hardly ever loses, so its doubt would widen every interval. */
    Set<String> anchors() {
        return field.stream()
                .filter(each -> each.fixedPoint() && !each.name().equals("tycoon"))
                .map(Contender::key)
                .collect(Collectors.toSet());
    }

    /** By key. */
    Map<String, Rating> ratings() {
        if (ratings == null) {
            ratings = PlackettLuce.rate(
                    field.stream().map(Contender::key).toList(),
                    anchors(),
                    results.stream().map(LadderGame::ranks).toList());
        }
        return ratings;
    }

    Rating ratingOf(Contender contender) {
        return Objects.requireNonNull(ratings().get(contender.key()));
    }

    /** Best first, and those with no game last. */
    List<LadderStanding> standings(Bench bench) {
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
                        bench.causeFor(each.key())))
                .toList();
    }
}
