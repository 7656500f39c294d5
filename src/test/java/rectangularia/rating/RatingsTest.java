package rectangularia.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatingsTest {
    private static final String ANCHOR = "0";

    /** Bots of known strength. A game ranks them by strength plus normal noise, which is not the model that is fitted. */
    private static final class Simulation {
        final Random random;
        final Matchmaker matchmaker;
        final Map<String, Double> strengths = new LinkedHashMap<>();
        final List<Map<String, Integer>> games = new ArrayList<>();

        Simulation(int bots, long seed) {
            random = new Random(seed);
            matchmaker = new Matchmaker(random);
            IntStream.range(0, bots).forEach(bot -> strengths.put("" + bot, random.nextGaussian()));
            strengths.put(ANCHOR, 0.0);
        }

        Map<String, Rating> ratings() {
            return PlackettLuce.rate(List.copyOf(strengths.keySet()), Set.of(ANCHOR), 1000, games);
        }

        boolean playNext() {
            Optional<List<String>> next = matchmaker.next(ratings(), ANCHOR);
            next.ifPresent(seats -> {
                Map<String, Double> form = new HashMap<>();
                seats.forEach(bot -> form.put(bot, strengths.get(bot) + random.nextGaussian()));
                Map<String, Integer> ranks = new HashMap<>();
                seats.stream()
                        .sorted(Comparator.comparing(form::get).reversed())
                        .forEach(bot -> ranks.put(bot, ranks.size() + 1));
                games.add(ranks);
            });
            return next.isPresent();
        }

        Simulation settle() {
            while (playNext()) {
                assertThat(games.size()).as("games before it rests").isLessThan(100 * strengths.size());
            }
            return this;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theOrderOfThirtyBotsIsRecoveredByTheTimeThatTheLadderRests(long seed) {
        Simulation ladder = new Simulation(30, seed).settle();

        assertThat(new SpearmansCorrelation()
                        .correlation(
                                ladder.strengths.values().stream()
                                        .mapToDouble(each -> each)
                                        .toArray(),
                                ladder.ratings().values().stream()
                                        .mapToDouble(Rating::points)
                                        .toArray()))
                .isGreaterThan(0.95);
    }

    @Test
    void aNewPlayerIsInEveryGame() {
        Simulation ladder = new Simulation(10, 4).settle();
        int settled = ladder.games.size();
        ladder.strengths.put("new", 0.5);
        IntStream.range(0, 20).forEach(game -> ladder.playNext());

        assertThat(ladder.games.subList(settled, ladder.games.size()))
                .hasSize(20)
                .allSatisfy(game -> assertThat(game.keySet()).contains("new"));
    }

    @Test
    void onlyThoseAboveTheAnchorMeetInCrowdsAndTheAnchorJoinsThem() {
        Map<String, Rating> ratings = new LinkedHashMap<>();
        IntStream.range(-3, 5).forEach(bot -> ratings.put("" + bot, new Rating(1000 + 100 * bot, 50, 100)));
        Matchmaker matchmaker = new Matchmaker(new Random(1));
        Supplier<List<List<String>>> tables =
                () -> Stream.generate(() -> matchmaker.next(ratings, ANCHOR).orElseThrow())
                        .limit(100)
                        .toList();

        ratings.put("new", new Rating(990, 200, 5));
        assertThat(tables.get())
                .allSatisfy(seats -> assertThat(seats).hasSize(2).contains("new"));

        ratings.put("new", new Rating(1010, 200, 5));
        assertThat(tables.get())
                .filteredOn(seats -> seats.size() > 2)
                .hasSizeBetween(35, 65)
                .allSatisfy(seats -> assertThat(seats)
                        .hasSize(4)
                        .doesNotHaveDuplicates()
                        .contains("new", ANCHOR)
                        .noneMatch(bot -> bot.startsWith("-")));
    }

    @Test
    void theOrderOfGamesDoesNotMatter() {
        Simulation ladder = new Simulation(10, 5).settle();
        Map<String, Rating> before = ladder.ratings();
        Collections.shuffle(ladder.games, ladder.random);

        ladder.ratings().forEach((bot, rating) -> {
            assertThat(rating.points()).isCloseTo(before.get(bot).points(), within(1e-6));
            assertThat(rating.margin()).isCloseTo(before.get(bot).margin(), within(1e-6));
        });
    }

    @Test
    void tenWinsForEachLossAreFourHundredPointsWithTheBinomialInterval() {
        List<Map<String, Integer>> games =
                new ArrayList<>(Collections.nCopies(1000, Map.of("a", 1, "gone", 2, "b", 3)));
        games.addAll(Collections.nCopies(100, Map.of("a", 2, "b", 1)));

        Rating a =
                PlackettLuce.rate(List.of("a", "b"), Set.of("b"), 1000, games).get("a");

        assertThat(a.points()).isCloseTo(1400, within(1.0));
        assertThat(a.margin()).isCloseTo(1.96 * 400 / Math.log(10) * Math.sqrt(1 / 1000.0 + 1 / 100.0), within(0.5));
        assertThat(a.games()).isEqualTo(1100);
    }

    @Test
    void playersWhoAlwaysTieAreEqualAndAnUnbeatenOneIsFinite() {
        Map<String, Rating> ratings = PlackettLuce.rate(
                List.of("a", "b", "c"), Set.of("b"), 1000, Collections.nCopies(5000, Map.of("a", 1, "b", 2, "c", 2)));

        assertThat(ratings.get("c").points()).isCloseTo(1000, within(1e-3));
        assertThat(ratings.get("a").points()).isBetween(2000.0, 4000.0);
    }
}
