package rectangularia.debrief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.debrief.DebriefReport.PlayerCard;
import rectangularia.debrief.DebriefReport.Trait;
import rectangularia.debrief.TestGames.Played;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;

class HabitsTest {
    private static final RailMap MAP = MapReader.open("grid").map();
    private static final int GAMES = 16;

    @ParameterizedTest
    @EnumSource(
            names = {
                "OVERPAYS",
                "BUYS_MUCH",
                "BUYS_LITTLE",
                "BUYS_EARLY",
                "BUYS_LATE",
                "BUYS_PAIRS",
                "JOINS",
                "SCATTERS",
                "JUMPS",
                "CREEPS",
                "DRIVES_UP",
                "BLOCKS",
                "BIDS_LOW"
            })
    void aPlantedHabitIsNamedForItsBotAndForNoOther(Habit habit) {
        DebriefReport report = debrief(play(GAMES, null, habit, null, null));

        assertThat(holders(report, habit)).containsExactly("P1");
    }

    @Test
    void habitsAreToldApartInOneFieldAndEachExampleShowsIt() {
        Habit[] habits = {Habit.BUYS_PAIRS, Habit.OVERPAYS, Habit.JUMPS, Habit.BUYS_LATE, Habit.BIDS_LOW, null};
        List<Played> games = play(GAMES, habits);

        DebriefReport report = debrief(games);

        for (int player = 0; habits[player] != null; player++) {
            assertThat(holders(report, habits[player]))
                    .as(habits[player].name())
                    .containsExactly("P" + player);
        }
        assertThat(holders(report, Habit.BLOCKS))
                .as("an overpayer cuts lines only by chance")
                .isEmpty();
        assertThat(shown(report, 0, habits[0], games))
                .isInstanceOfSatisfying(
                        Event.Award.class,
                        award -> assertThat(award.company() == 0 && award.lot().isPair())
                                .isTrue());
        assertThat(shown(report, 1, habits[1], games))
                .isInstanceOfSatisfying(
                        Event.Award.class, award -> assertThat(award.company()).isOne());
        assertThat(shown(report, 2, habits[2], games))
                .isInstanceOfSatisfying(
                        Event.Bid.class, bid -> assertThat(bid.company()).isEqualTo(2));
        assertThat(report.players())
                .allSatisfy(card -> assertThat(card.traits()).hasSizeBetween(2, 3));
    }

    @Test
    void botsThatDifferOnlyByLuckHaveNoHabit() {
        for (int games : List.of(5, 8, GAMES)) {
            DebriefReport report = debrief(play(games, null, null, null, null));

            assertThat(report.players()).allSatisfy(card -> {
                assertThat(habitsOf(card)).isEmpty();
                assertThat(card.traits()).hasSize(2).allMatch(trait -> trait.example() != null);
            });
        }
    }

    @Test
    void noHabitRestsOnOneOddGameOrOnTooFew() {
        List<Played> games = new ArrayList<>(play(7, null, null, null, null));
        games.addAll(play(1, null, Habit.OVERPAYS, null, null));

        assertThat(habitsOf(debrief(games).players().get(1))).isEmpty();
        assertThat(debrief(play(4, null, Habit.BUYS_PAIRS, null, null))
                        .players()
                        .get(1)
                        .traits())
                .extracting(Trait::title)
                .contains("Too few games")
                .doesNotContain("Buys pairs");
    }

    @Test
    void twoCopiesOfABotGetTheSameSentencesAndTheSameHabitsEvenUnderAnotherName() {
        List<Played> games = play(GAMES, Habit.BUYS_PAIRS, null, Habit.BUYS_PAIRS, null, null);
        List<StudiedGame> studied = games.stream().map(Played::game).toList();

        List<PlayerCard> known = TestGames.debrief(List.of("a", "b", "a", "b", "c"), List.of(-1), studied)
                .players();
        List<PlayerCard> disguised = debrief(games).players();

        assertThat(sentences(known.get(0))).isEqualTo(sentences(known.get(2))).anyMatch(text -> text.contains("pairs"));
        assertThat(sentences(known.get(1))).isEqualTo(sentences(known.get(3)));
        assertThat(habitsOf(disguised.get(0)))
                .isEqualTo(habitsOf(disguised.get(2)))
                .contains("BUYS_PAIRS");
    }

    private static List<Played> play(int games, Habit... habits) {
        return IntStream.rangeClosed(1, games)
                .mapToObj(number -> {
                    double[] limits = new double[habits.length];
                    List<PlantedBot> bots = Arrays.stream(habits)
                            .map(habit -> new PlantedBot(habit, limits))
                            .toList();
                    return TestGames.play(number, 0, MAP, Rules.DEFAULT, bots);
                })
                .toList();
    }

    private static DebriefReport debrief(List<Played> games) {
        List<StudiedGame> studied = games.stream().map(Played::game).toList();
        return TestGames.debrief(
                TestGames.differentCodes(studied.get(0).players().size()), List.of(-1), studied);
    }

    private static List<String> holders(DebriefReport report, Habit habit) {
        return report.players().stream()
                .filter(card -> habitsOf(card).contains(habit.name()))
                .map(PlayerCard::player)
                .toList();
    }

    /** The last event before the position that the card links to. */
    private static Event shown(DebriefReport report, int player, Habit habit, List<Played> games) {
        DebriefReport.Example example = report.players().get(player).traits().stream()
                .filter(trait -> habit.name().equals(trait.habit()))
                .findFirst()
                .orElseThrow()
                .example();
        return games.get(example.number() - 1).events().get(example.at() - 1);
    }

    private static List<String> habitsOf(PlayerCard card) {
        return card.traits().stream().map(Trait::habit).filter(Objects::nonNull).toList();
    }

    private static List<String> sentences(PlayerCard card) {
        return card.traits().stream().map(Trait::sentence).toList();
    }
}
