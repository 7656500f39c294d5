package rectangularia.tournament.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Result;

/**
 * What the pairs of games so far say about two bots. Profits are shares of a map's fares.
 *
 * @param settled whether to stop: the answer is clear, or many pairs in a row have been ties or copies
 * @param ahead pairs in which the new bot made more profit
 * @param ties pairs in which both made the same profit
 * @param copies other pairs that nearly repeat an earlier one
 * @param difference the new bot's mean profit less the old one's
 * @param interval for that difference, at 95%; null while there are too few pairs
 * @param furthestApart the pairs that differ most
 */
public record Finding(
        Conclusion verdict,
        boolean settled,
        int pairs,
        int ahead,
        int ties,
        int copies,
        double difference,
        @Nullable Bounds interval,
        Showing newer,
        Showing older,
        List<PlayedPair> furthestApart) {

    /** Fewer could all miss the one kind of game in which a change does harm. */
    private static final int LEAST_PAIRS = 10;

    private static final int PAIRS_WITH_NO_NEWS = 20;
    private static final int SHOWN = 3;

    public enum Conclusion {
        BETTER,
        WORSE,
        CANNOT_TELL
    }

    public record Bounds(double low, double high) {}

    /** One bot's side of the games. */
    public record Showing(double meanProfitShare, double meanRank, int wins) {
        static Showing of(List<PlayedPair> pairs, Function<PlayedPair, Result> side) {
            return new Showing(
                    pairs.stream()
                            .mapToDouble(pair -> pair.share(side.apply(pair)))
                            .average()
                            .orElse(0),
                    pairs.stream().map(side).mapToInt(Result::rank).average().orElse(0),
                    (int) pairs.stream()
                            .filter(pair -> side.apply(pair).rank() == 1)
                            .count());
        }

        public String meanProfitPercent() {
            return percent(meanProfitShare);
        }
    }

    /**
     * A verdict takes two things. The pairs that are not copies must lean one way, which keeps false verdicts under
     * 5%. The interval for the mean must lie on that side too, so that many small gains cannot hide a few great losses.
     *
     * @param pairs from the first on, with no gap: short games end sooner, and must not count sooner
     */
    public static Finding of(List<PlayedPair> pairs) {
        List<PlayedPair> telling = withoutTiesAndCopies(pairs);
        double[] all = differences(pairs);
        double mean = pairs.isEmpty() ? 0 : StatUtils.mean(all);
        Conclusion verdict = Conclusion.CANNOT_TELL;
        Bounds interval = null;
        if (pairs.size() >= LEAST_PAIRS) {
            double margin = SequentialTests.margin(all);
            if (Math.abs(mean) > margin && SequentialTests.leansTo(mean, differences(telling))) {
                verdict = mean > 0 ? Conclusion.BETTER : Conclusion.WORSE;
                interval = new Bounds(mean - margin, mean + margin);
            } else {
                // Copies narrow the interval without adding evidence, so with no verdict it is widened to include 0.
                interval = new Bounds(Math.min(0, mean - margin), Math.max(0, mean + margin));
            }
        }
        int sinceNews = pairs.size() - 1 - (telling.isEmpty() ? -1 : pairs.indexOf(telling.get(telling.size() - 1)));
        int ties = (int) pairs.stream().filter(pair -> pair.difference() == 0).count();
        return new Finding(
                verdict,
                verdict != Conclusion.CANNOT_TELL || sinceNews >= PAIRS_WITH_NO_NEWS,
                pairs.size(),
                (int) pairs.stream().filter(pair -> pair.difference() > 0).count(),
                ties,
                pairs.size() - ties - telling.size(),
                mean,
                interval,
                Showing.of(pairs, PlayedPair::newer),
                Showing.of(pairs, PlayedPair::older),
                telling.stream()
                        .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.difference())))
                        .limit(SHOWN)
                        .toList());
    }

    private static List<PlayedPair> withoutTiesAndCopies(List<PlayedPair> pairs) {
        List<PlayedPair> telling = new ArrayList<>();
        for (PlayedPair pair : pairs) {
            if (pair.difference() != 0 && telling.stream().noneMatch(pair::isNearCopyOf)) {
                telling.add(pair);
            }
        }
        return telling;
    }

    private static double[] differences(List<PlayedPair> pairs) {
        return pairs.stream().mapToDouble(PlayedPair::difference).toArray();
    }

    /** The verdict as a sentence about bots of these names. */
    public String headline(String newName, String oldName) {
        return switch (verdict) {
            case BETTER -> newName + " is better than " + oldName + ".";
            case WORSE -> newName + " is worse than " + oldName + ".";
            case CANNOT_TELL -> "Cannot tell whether " + newName + " is better than " + oldName + ".";
        };
    }

    /** The size of the difference, and what to bear in mind. */
    public List<String> explanation(String newName) {
        if (pairs == 0) {
            return List.of();
        }
        String played = pairs == 1 ? "1 pair of games" : pairs + " pairs of games";
        if (ties == pairs) {
            return List.of("In " + played + ", the two never differed by a lira.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("In " + played + ", " + newName + " made " + (difference < 0 ? "less" : "more") + " profit, by "
                + percent(Math.abs(difference)) + " of a map's fares on average.");
        sentences.add("It was ahead in " + ahead + (ties == 0 ? "" : ", level in " + ties) + " and behind in "
                + (pairs - ahead - ties) + ".");
        sentences.add(
                interval == null
                        ? "A verdict takes at least " + LEAST_PAIRS + " pairs."
                        : "With 95% confidence, the true difference is between " + signed(interval.low) + " and "
                                + signed(interval.high) + ".");
        if (copies > 0) {
            sentences.add(copies + " of the pairs nearly repeated an earlier one, and did not count as evidence."
                    + (verdict == Conclusion.CANNOT_TELL && 2 * copies > pairs
                            ? " More maps and rivals would help, and more games would not."
                            : ""));
        }
        return sentences;
    }

    /** A share, with a second decimal where the first would show nothing. */
    private static String percent(double share) {
        boolean tiny = share != 0 && Math.abs(share) < 0.001;
        return String.format(Locale.ROOT, tiny ? "%.2f%%" : "%.1f%%", 100 * share);
    }

    private static String signed(double share) {
        return (share > 0 ? "+" : "") + percent(share);
    }
}
