package rectangularia.debrief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import rectangularia.debrief.DebriefReport.MapCard;

/** Whom each map favours, and whether it tells the players apart. */
final class MapEffects {
    private static final int LEAST_GAMES = 3;

    /** The least improvement in mean rank that is worth a mention. */
    private static final double LEAST_GAIN = 0.4;

    /** How many standard errors a gain must reach. It is high because every player is tried on every map. */
    private static final double BEYOND_CHANCE = 3;

    private static final double DECISIVE = 0.85;
    private static final double MOSTLY_LUCK = 0.65;

    private final List<RankedPlayer> players;
    private final List<Integer> makers;
    private final List<MapTally> maps;

    private static final class MapTally {
        final List<SummaryStatistics> ranks;
        /** How often the one player finished ahead of the other. */
        final int[][] ahead;

        final int[][] met;
        AuctionOutcome outcome = AuctionOutcome.NONE;

        MapTally(int players) {
            ranks = IntStream.range(0, players)
                    .mapToObj(player -> new SummaryStatistics())
                    .toList();
            ahead = new int[players][players];
            met = new int[players][players];
        }
    }

    /** @param makers for each map, the player whose team made it, or -1 */
    MapEffects(List<RankedPlayer> players, List<Integer> makers) {
        this.players = players;
        this.makers = makers;
        maps = makers.stream().map(maker -> new MapTally(players.size())).toList();
    }

    void add(StudiedGame game) {
        MapTally tally = maps.get(game.map());
        tally.outcome = tally.outcome.plus(game.facts().outcome());
        List<GameFacts.CompanyFacts> companies = game.facts().companies();
        for (int company = 0; company < companies.size(); company++) {
            int player = game.players().get(company);
            tally.ranks.get(player).addValue(companies.get(company).rank());
            for (int rival = 0; rival < companies.size(); rival++) {
                int other = game.players().get(rival);
                tally.met[player][other]++;
                tally.ahead[player][other] +=
                        companies.get(company).rank() < companies.get(rival).rank() ? 1 : 0;
            }
        }
    }

    List<MapCard> write() {
        return IntStream.range(0, maps.size())
                .mapToObj(map -> new MapCard(sentences(map)))
                .toList();
    }

    private List<String> sentences(int map) {
        AuctionOutcome outcome = maps.get(map).outcome;
        if (outcome.games() == 0) {
            return List.of("No game on it has finished.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(separation(maps.get(map)));
        int maker = makers.get(map);
        Optional<Integer> favoured = bestMover(map, player -> isFavoured(here(map, player), elsewhere(map, player)));
        Optional<Integer> named = favoured.or(() -> bestMover(map, player -> gain(map, player) >= LEAST_GAIN));
        if (named.isPresent()) {
            String who = players.get(named.get()).label() + (named.get() == maker ? ", who made it" : "");
            sentences.add(
                    favoured.isPresent()
                            ? "It favours " + who + ", with " + ranks(map, named.get()) + "."
                            : "It may favour " + who + ", with " + ranks(map, named.get())
                                    + ", but that could be chance.");
        } else if (bestMover(map, player -> true).isPresent()) {
            sentences.add("It favours nobody: no mean rank is " + LEAST_GAIN + " better here than elsewhere.");
        }
        if (maker >= 0 && here(map, maker).getN() > 0 && !named.equals(Optional.of(maker))) {
            sentences.add(players.get(maker).label() + " made it, and has " + ranks(map, maker) + ".");
        }
        AuctionReview review = AuctionReview.of(outcome);
        sentences.add("The state got " + Wording.percent(review.stateGot())
                + " of the fares, and the largest company earns " + Wording.percent(review.largestCompany()) + ".");
        return sentences;
    }

    /**
     * A sentence on the chance that two different games put two different bots in the same order. A tie counts half.
     */
    private String separation(MapTally tally) {
        double same = 0;
        double all = 0;
        for (int one = 0; one < players.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (!players.get(one).code().equals(players.get(other).code())) {
                    double games = tally.met[one][other];
                    double won = tally.ahead[one][other];
                    double lost = tally.ahead[other][one];
                    double pairs = games * (games - 1);
                    double decided = (won + lost) * (won + lost - 1);
                    same += won * (won - 1) + lost * (lost - 1) + (pairs - decided) / 2;
                    all += pairs;
                }
            }
        }
        if (all == 0 || tally.outcome.games() < LEAST_GAMES) {
            return "It had too few games among different bots to say whether it tells them apart.";
        }
        double share = same / all;
        String verdict = share >= DECISIVE
                ? "It tells the bots apart"
                : share > MOSTLY_LUCK ? "It tells the bots apart only in part" : "It hardly tells the bots apart";
        return verdict + ": two games put a pair of them in the same order " + Wording.percent(share)
                + " of the time, where luck gives 50%.";
    }

    /** The player who gains most on this map, among those with enough games here and elsewhere. */
    private Optional<Integer> bestMover(int map, IntPredicate counts) {
        return IntStream.range(0, players.size())
                .filter(player -> Math.min(
                                here(map, player).getN(), elsewhere(map, player).getN())
                        >= LEAST_GAMES)
                .filter(counts)
                .boxed()
                .max(Comparator.comparingDouble(player -> gain(map, player)));
    }

    private double gain(int map, int player) {
        return elsewhere(map, player).getMean() - here(map, player).getMean();
    }

    private static boolean isFavoured(StatisticalSummary here, StatisticalSummary elsewhere) {
        // A few games that happen to agree prove little, so the wider of the two spreads stands for both.
        double variance = Math.max(here.getVariance(), elsewhere.getVariance());
        double error = Math.sqrt(variance / (double) here.getN() + variance / (double) elsewhere.getN());
        return elsewhere.getMean() - here.getMean() >= Math.max(LEAST_GAIN, BEYOND_CHANCE * error);
    }

    private String ranks(int map, int player) {
        StatisticalSummary others = elsewhere(map, player);
        return "a mean rank of " + Wording.oneDecimal(here(map, player).getMean())
                + (others.getN() == 0 ? "" : " here and " + Wording.oneDecimal(others.getMean()) + " elsewhere");
    }

    private StatisticalSummary here(int map, int player) {
        return maps.get(map).ranks.get(player);
    }

    private StatisticalSummary elsewhere(int map, int player) {
        List<StatisticalSummary> others = IntStream.range(0, maps.size())
                .filter(other -> other != map)
                .mapToObj(other -> here(other, player))
                .filter(ranks -> ranks.getN() > 0)
                .toList();
        return others.isEmpty() ? new SummaryStatistics() : AggregateSummaryStatistics.aggregate(others);
    }
}
