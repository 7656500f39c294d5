package rectangularia.debrief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.debrief.DebriefReport.Example;
import rectangularia.debrief.DebriefReport.PlayerCard;
import rectangularia.debrief.DebriefReport.Trait;
import rectangularia.debrief.Styles.FoundHabit;

/** Writes each player's card. */
final class Cards {
    private static final int MOST_TRAITS = 3;
    private static final int LEAST_TRAITS = 2;
    private static final int LEAST_GAMES = 5;

    private final List<RankedPlayer> players;
    private final Styles styles;
    private final Purchases[] bought;
    private final int[] games;
    private final int[] dropouts;
    private final Map<Integer, Example> firstDropout = new HashMap<>();

    Cards(List<RankedPlayer> players) {
        this.players = players;
        styles = new Styles(players);
        bought = new Purchases[players.size()];
        Arrays.fill(bought, Purchases.NONE);
        games = new int[players.size()];
        dropouts = new int[players.size()];
    }

    void add(StudiedGame game) {
        styles.add(game);
        for (int company = 0; company < game.players().size(); company++) {
            int player = game.players().get(company);
            GameFacts.CompanyFacts facts = game.facts().companies().get(company);
            bought[player] = bought[player].plus(facts.bought());
            games[player]++;
            if (facts.droppedOut()) {
                dropouts[player]++;
                firstDropout.putIfAbsent(player, new Example(game.id(), game.number(), facts.droppedOutAt(), company));
            }
        }
    }

    List<Map<Measure, Double>> typical() {
        return styles.typical();
    }

    List<PlayerCard> write(List<Map<Measure, Double>> typical) {
        List<List<FoundHabit>> habits = styles.habits(typical);
        return IntStream.range(0, players.size())
                .mapToObj(player -> new PlayerCard(
                        players.get(player).label(),
                        players.get(player).place(),
                        bought[player].links(),
                        bought[player].pairShare(),
                        bought[player].paidOverMinimum(),
                        traits(player, habits.get(player), typical.get(player)),
                        byName(typical.get(player))))
                .toList();
    }

    private List<Trait> traits(int player, List<FoundHabit> habits, Map<Measure, Double> typical) {
        List<Trait> traits = new ArrayList<>();
        int out = ofCopies(player, dropouts);
        int played = ofCopies(player, games);
        if (out > 1 && 4 * out >= played) {
            String share = Wording.percent((double) out / played);
            String sentence = "It was put out of " + share + " of its games, and its habits are from the others.";
            traits.add(fact(
                    "Drops out", out == played ? "It was put out of every game." : sentence, firstDropout.get(player)));
        }
        Double links = typical.get(Measure.LINKS);
        if (links == null) {
            return traits.isEmpty() ? List.of(fact("No game", "It has played no game to its end.", null)) : traits;
        }
        boolean buysNothing = IntStream.range(0, players.size())
                .noneMatch(other -> styles.areCopies(player, other) && bought[other].lots() > 0);
        if (buysNothing) {
            traits.add(fact("Buys nothing", "It bought no link in any game.", example(player, Measure.LINKS, links)));
        }
        withNewTopicsFirst(habits)
                .filter(found -> !(buysNothing && found.habit().measure.topic() == Measure.LINKS))
                .filter(found -> found.habit() != Habit.KEEPS_ITS_MONEY || links > 0)
                .limit(MOST_TRAITS - traits.size())
                .forEach(found -> traits.add(trait(player, found, typical)));
        if (traits.size() < LEAST_TRAITS) {
            addPlainFacts(player, typical, buysNothing, traits);
        }
        return traits;
    }

    private static Stream<FoundHabit> withNewTopicsFirst(List<FoundHabit> strongestFirst) {
        Map<Measure, FoundHabit> byTopic = new LinkedHashMap<>();
        strongestFirst.forEach(
                found -> byTopic.putIfAbsent(found.habit().measure.topic(), found));
        return Stream.concat(byTopic.values().stream(), strongestFirst.stream()).distinct();
    }

    private Trait trait(int player, FoundHabit found, Map<Measure, Double> typical) {
        Habit habit = found.habit();
        double own = Objects.requireNonNull(typical.get(habit.measure));
        Double halfSpent = typical.get(Measure.HALF_SPENT);
        String sentence = habit.sentence
                .replace("{own}", own == 0 && habit.measure.isAmount() ? "next to none" : habit.measure.text(own))
                .replace("{rest}", habit.measure.text(found.rest()))
                .replace(
                        "{when}",
                        halfSpent == null || own == 0
                                ? ""
                                : " It pays out half in the first " + Wording.percent(halfSpent) + " of the auctions.");
        return new Trait(
                habit.name(),
                habit.title,
                sentence,
                styles.of(player, habit.measure).exampleNear(own, habit.high).orElse(null));
    }

    private void addPlainFacts(int player, Map<Measure, Double> typical, boolean buysNothing, List<Trait> traits) {
        Double price = typical.get(Measure.OVER_EARNINGS);
        double links = Objects.requireNonNull(typical.get(Measure.LINKS));
        boolean hasHabit = !traits.isEmpty();
        if (buysNothing) {
            double part = typical.getOrDefault(Measure.TAKES_PART, 0.0);
            String sentence = "It bids in " + Wording.percent(part) + " of the auctions, and is always outbid.";
            traits.add(
                    part > 0
                            ? fact("Gives up", sentence, example(player, Measure.TAKES_PART, part))
                            : fact(
                                    "Sits out",
                                    "In most games it hardly bids at all.",
                                    example(player, Measure.LINKS, 0)));
            return;
        }
        if (price != null && traits.stream().noneMatch(trait -> isAbout(Measure.OVER_EARNINGS, trait))) {
            String sentence =
                    "It pays " + Measure.OVER_EARNINGS.text(price) + " for each ₤100 that its links go on to earn.";
            traits.add(fact("Its prices", sentence, example(player, Measure.OVER_EARNINGS, price)));
        } else if (traits.stream().noneMatch(trait -> isAbout(Measure.LINKS, trait))) {
            String sentence = "It ends with " + Wording.percent(links) + " of the links.";
            traits.add(fact("Its share", sentence, example(player, Measure.LINKS, links)));
        }
        if (!hasHabit) {
            traits.add(
                    0,
                    styles.of(player, Measure.LINKS).total() < LEAST_GAMES
                            ? fact("Too few games", "It takes " + LEAST_GAMES + " games to tell a habit.", null)
                            : fact(
                                    "Middle of the field",
                                    "No habit of its own stands out. It ends with " + Wording.percent(links)
                                            + " of the links.",
                                    example(player, Measure.LINKS, links)));
        }
    }

    private static boolean isAbout(Measure measure, Trait trait) {
        return trait.habit() != null && Habit.valueOf(trait.habit()).measure == measure;
    }

    private @Nullable Example example(int player, Measure measure, double figure) {
        return styles.of(player, measure).exampleNear(figure, true).orElse(null);
    }

    private static Trait fact(String title, String sentence, @Nullable Example example) {
        return new Trait(null, title, sentence, example);
    }

    private int ofCopies(int player, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(other -> styles.areCopies(player, other))
                .map(other -> counts[other])
                .sum();
    }

    private static Map<String, Double> byName(Map<Measure, Double> typical) {
        Map<String, Double> named = new LinkedHashMap<>();
        typical.forEach((measure, figure) -> {
            if (!measure.onlyQualifies()) {
                named.put(measure.name(), figure);
            }
        });
        return named;
    }
}
