package rectangularia.debrief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How the players of a tournament play, and which habits set each apart from the rest. */
final class Styles {
    /** Players within this many margins on every measure are one family, and get the same habits. */
    private static final double ALIKE = 0.6;

    /** A habit goes only to those who have it nearly as strongly as whoever has it most. */
    private static final double NEAR_THE_STRONGEST = 0.7;

    private final List<RankedPlayer> players;

    /** For each player, the first that has the same bot. */
    private final int[] originals;

    private final List<Map<Measure, Evidence>> evidence = new ArrayList<>();

    /** @param strength in margins */
    record FoundHabit(Habit habit, double rest, double strength) {}

    Styles(List<RankedPlayer> players) {
        this.players = players;
        List<String> codes = players.stream().map(RankedPlayer::code).toList();
        originals = codes.stream().mapToInt(codes::indexOf).toArray();
        for (int player = 0; player < players.size(); player++) {
            Map<Measure, Evidence> own = new EnumMap<>(Measure.class);
            Arrays.stream(Measure.values()).forEach(measure -> own.put(measure, new Evidence(measure)));
            evidence.add(own);
        }
    }

    /** A game that was cut short, or that a bot was put out of, does not show how it meant to play. */
    void add(StudiedGame game) {
        if (game.facts().cutShort()) {
            return;
        }
        List<GameFacts.CompanyFacts> companies = game.facts().companies();
        int[] bots =
                game.players().stream().mapToInt(player -> originals[player]).toArray();
        double[] figures = new double[bots.length];
        double[] rivals = new double[bots.length];
        for (Measure measure : Measure.values()) {
            for (int company = 0; company < bots.length; company++) {
                GameFacts.CompanyFacts facts = companies.get(company);
                figures[company] =
                        facts.droppedOut() ? Double.NaN : facts.figures().of(measure);
            }
            for (int company = 0; company < bots.length; company++) {
                if (!Double.isNaN(figures[company])) {
                    double median = rivalsMedian(figures, bots, bots[company], rivals);
                    of(game.players().get(company), measure).add(game, company, figures[company], median);
                }
            }
        }
    }

    /**
     * @param sorted a scratch array
     */
    private static double rivalsMedian(double[] figures, int[] bots, int own, double[] sorted) {
        int count = 0;
        for (int rival = 0; rival < figures.length; rival++) {
            if (bots[rival] != own && !Double.isNaN(figures[rival])) {
                sorted[count++] = figures[rival];
            }
        }
        Arrays.sort(sorted, 0, count);
        return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    Evidence of(int player, Measure measure) {
        return Objects.requireNonNull(evidence.get(player).get(measure));
    }

    /** Each player's median on each measure that it has a figure for. Copies of one bot are taken together. */
    List<Map<Measure, Double>> typical() {
        List<Map<Measure, Double>> all = new ArrayList<>();
        for (int player = 0; player < players.size(); player++) {
            int own = player;
            Map<Measure, Double> medians = new EnumMap<>(Measure.class);
            for (Measure measure : Measure.values()) {
                double median =
                        together(other -> areCopies(own, other), measure).median();
                if (!Double.isNaN(median)) {
                    medians.put(measure, median);
                }
            }
            all.add(medians);
        }
        return all;
    }

    /** For each player, the strongest first. */
    List<List<FoundHabit>> habits(List<Map<Measure, Double>> typical) {
        int[] family = families(typical);
        List<List<FoundHabit>> byFamily = IntStream.range(0, family.length)
                .<List<FoundHabit>>mapToObj(head -> new ArrayList<>())
                .toList();
        for (Habit habit : Habit.values()) {
            List<FoundHabit> found = IntStream.range(0, family.length)
                    .mapToObj(head -> weigh(habit, player -> family[player] == head))
                    .toList();
            double strongest =
                    found.stream().mapToDouble(FoundHabit::strength).max().orElse(0);
            for (int head = 0; head < family.length; head++) {
                if (found.get(head).strength >= Math.max(1, NEAR_THE_STRONGEST * strongest)) {
                    byFamily.get(head).add(found.get(head));
                }
            }
        }
        byFamily.forEach(habits ->
                habits.sort(Comparator.comparingDouble(FoundHabit::strength).reversed()));
        return Arrays.stream(family).mapToObj(byFamily::get).toList();
    }

    /** Its strength is 0 unless the games support it. */
    private FoundHabit weigh(Habit habit, IntPredicate family) {
        Measure other = habit.alsoNeeds();
        double strength = strength(habit.measure, habit.high, family);
        if (other != null && strength >= 1) {
            strength = strength(other, habit.high, family);
        }
        return new FoundHabit(habit, strength == 0 ? Double.NaN : ofTheRest(habit.measure, family), strength);
    }

    private double ofTheRest(Measure measure, IntPredicate family) {
        Evidence figures = together(family.negate(), measure);
        return measure.isAmount() ? figures.mean() : figures.median();
    }

    private double strength(Measure measure, boolean high, IntPredicate family) {
        Evidence own = together(family, measure);
        if (!own.isMostly(high)) {
            return 0;
        }
        double rest = ofTheRest(measure, family);
        return Double.isNaN(rest) ? 0 : Math.max(0, (high ? 1 : -1) * measure.gap(own.median(), rest));
    }

    /** For each player, the first player of its family. Each member is like all the others. */
    private int[] families(List<Map<Measure, Double>> typical) {
        int[] family = new int[players.size()];
        for (int player = 0; player < family.length; player++) {
            int own = player;
            family[player] = IntStream.range(0, player)
                    .filter(head -> family[head] == head)
                    .filter(head -> IntStream.range(0, own)
                            .allMatch(member ->
                                    family[member] != head || areAlike(typical.get(own), typical.get(member))))
                    .findFirst()
                    .orElse(player);
        }
        return family;
    }

    private static boolean areAlike(Map<Measure, Double> one, Map<Measure, Double> other) {
        return one.keySet().equals(other.keySet())
                && one.entrySet().stream()
                        .allMatch(each -> Math.abs(each.getKey()
                                        .gap(each.getValue(), other.getOrDefault(each.getKey(), Double.NaN)))
                                <= ALIKE);
    }

    boolean areCopies(int player, int other) {
        return originals[player] == originals[other];
    }

    private Evidence together(IntPredicate chosen, Measure measure) {
        Evidence sum = new Evidence(measure);
        IntStream.range(0, players.size()).filter(chosen).forEach(player -> sum.addAll(of(player, measure)));
        return sum;
    }
}
