package rectangularia.server.mapeditor;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.network.RailMap;
import rectangularia.revenue.Rerouting;

/**
 * What kind of map the games of a {@link Trial} showed. Figures are means over the games.
 *
 * @param worth ten years of all fares
 * @param minimums the sum of all minimum bids
 * @param paid what the companies paid in a game
 */
record TrialReport(
        int games,
        List<String> bots,
        double worth,
        long minimums,
        double paid,
        Rerouting rerouting,
        BudgetUse budget,
        RichestLink richest) {

    /** A company that has spent this share of its budget cannot afford any lot that matters. */
    private static final double NEARLY_ALL = 0.9;

    /** The share of the games that a link's owner must win for the link to decide them. */
    private static final double NEARLY_ALWAYS = 0.75;

    /**
     * @param mostSpent the share of its budget that the biggest spender used
     * @param outOfReach the share of lots that went for more than some company had left
     */
    record BudgetUse(long lira, double mostSpent, double outOfReach, boolean binds) {}

    /**
     * @param share of all fares
     * @param wins the games that its owner won
     */
    record RichestLink(int link, double share, int wins, boolean decides) {}

    static TrialReport of(List<TrialGame> games) {
        Event.Start start = games.get(0).start();
        return new TrialReport(
                games.size(),
                TrialGame.BOTS,
                start.rules().years() * start.map().annualFares(),
                start.minimumBids().stream().mapToLong(Long::longValue).sum(),
                mean(games, TrialGame::paid),
                new Rerouting(
                        mean(games, game -> game.rerouting().changed()),
                        mean(games, game -> game.rerouting().longer())),
                budgetUse(games, start.budget()),
                richestLink(games, start.map()));
    }

    private static BudgetUse budgetUse(List<TrialGame> games, long budget) {
        double mostSpent = mean(games, TrialGame::mostSpent);
        double outOfReach = mean(
                games,
                game -> (double) game.lotsOutOfReach()
                        / Math.max(1, game.awards().size()));
        return new BudgetUse(budget, mostSpent, outOfReach, mostSpent >= NEARLY_ALL);
    }

    /** A strong bot wins often whatever it owns, so the link must also earn more than an even share of the map. */
    private static RichestLink richestLink(List<TrialGame> games, RailMap map) {
        int link = IntStream.range(0, map.links().size())
                .boxed()
                .max(Comparator.comparingDouble(
                        each -> mean(games, game -> game.revenue().ofLink(each))))
                .orElseThrow();
        double share = mean(games, game -> game.revenue().ofLink(link)) / map.annualFares();
        int wins =
                (int) games.stream().filter(game -> game.isWonByOwnerOf(link)).count();
        boolean decides = share > 1.0 / TrialGame.BOTS.size() && wins >= NEARLY_ALWAYS * games.size();
        return new RichestLink(link, share, wins, decides);
    }

    private static double mean(List<TrialGame> games, ToDoubleFunction<TrialGame> figure) {
        return games.stream().mapToDouble(figure).average().orElseThrow();
    }
}
