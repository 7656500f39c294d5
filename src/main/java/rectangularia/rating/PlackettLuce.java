package rectangularia.rating;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fits the Plackett–Luce model: first place is drawn with chances in proportion to e^strength, then second place from
 * the rest, and so on. All games are fitted at once, so their order cannot matter.
 *
 * <p>A wide normal prior keeps the strength of an unbeaten player finite. It also makes the log posterior strictly
 * concave, so Newton's method finds its one peak, and the curvature there gives the intervals.
 */
public final class PlackettLuce {
    private static final double PRIOR_VARIANCE = 9;
    private static final double Z_95 = 1.96;
    private static final double CLOSE_ENOUGH = 1e-7;
    /** Far from the peak, a full step of Newton's method can overshoot it. */
    private static final double LONGEST_STEP = 1;

    private static final int MOST_STEPS = 100;

    /** A game's players by number, and their ranks. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Finish(int[] players, int[] ranks) {}

    private final int size;
    private final List<Finish> finishes;

    private PlackettLuce(int size, List<Finish> finishes) {
        this.size = size;
        this.finishes = finishes;
    }

    /**
     * Rates the players. Anyone else in a game is left out of it, which the model allows: the order of some of a game's
     * players follows the same law as the order of all.
     *
     * @param fixedPoints one or more of the players, whose mean rating is fixed
     * @param mean the mean of their ratings
     * @param games for each, its players' ranks, where lower is better and equal is a tie
     */
    public static Map<String, Rating> rate(
            List<String> players, Set<String> fixedPoints, double mean, Collection<Map<String, Integer>> games) {
        Map<String, Integer> numbers = new HashMap<>();
        players.forEach(player -> numbers.put(player, numbers.size()));
        List<Finish> finishes = games.stream()
                .map(game -> finish(game, numbers))
                .filter(finish -> finish.players.length > 1)
                .toList();
        return new PlackettLuce(players.size(), finishes).ratings(players, fixedPoints, mean);
    }

    private static Finish finish(Map<String, Integer> game, Map<String, Integer> numbers) {
        int[] players = new int[game.size()];
        int[] ranks = new int[game.size()];
        int seats = 0;
        for (Map.Entry<String, Integer> seat : game.entrySet()) {
            Integer number = numbers.get(seat.getKey());
            if (number != null) {
                players[seats] = number;
                ranks[seats++] = seat.getValue();
            }
        }
        return new Finish(Arrays.copyOf(players, seats), Arrays.copyOf(ranks, seats));
    }

    private Map<String, Rating> ratings(List<String> players, Set<String> fixedPoints, double mean) {
        RealVector strengths = new ArrayRealVector(size);
        DecompositionSolver covariance = climb(strengths);
        RealVector centre = new ArrayRealVector(size);
        fixedPoints.forEach(player -> centre.setEntry(players.indexOf(player), 1.0 / fixedPoints.size()));
        int[] games = new int[size];
        finishes.forEach(finish -> Arrays.stream(finish.players).forEach(player -> games[player]++));

        Map<String, Rating> ratings = new LinkedHashMap<>();
        for (int player = 0; player < size; player++) {
            RealVector lead = centre.mapMultiply(-1);
            lead.addToEntry(player, 1);
            ratings.put(
                    players.get(player),
                    new Rating(
                            mean + Rating.SCALE * lead.dotProduct(strengths),
                            Z_95 * Rating.SCALE * Math.sqrt(lead.dotProduct(covariance.solve(lead))),
                            games[player]));
        }
        return ratings;
    }

    /** Moves the strengths to the peak, and gives the inverse of the curvature there. */
    private DecompositionSolver climb(RealVector strengths) {
        for (int steps = 1; ; steps++) {
            double[] worths = strengths.map(Math::exp).toArray();
            double[] slope = strengths.mapDivide(-PRIOR_VARIANCE).toArray();
            double[][] curvature = new double[size][size];
            for (int player = 0; player < size; player++) {
                curvature[player][player] = 1 / PRIOR_VARIANCE;
            }
            for (Finish finish : finishes) {
                for (int seat = 0; seat < finish.players.length; seat++) {
                    addDraw(finish, seat, worths, slope, curvature);
                }
            }
            DecompositionSolver solver =
                    new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false), 1e-9, 0).getSolver();
            RealVector step = solver.solve(new ArrayRealVector(slope, false));
            double length = step.getLInfNorm();
            if (length < CLOSE_ENOUGH || steps == MOST_STEPS) {
                return solver;
            }
            strengths.combineToSelf(1, Math.min(1, LONGEST_STEP / length), step);
        }
    }

    /** One seat is drawn from all who ranked no better. Players who tie share one draw equally. */
    private static void addDraw(Finish finish, int drawn, double[] worths, double[] slope, double[][] curvature) {
        int[] players = finish.players;
        int[] ranks = finish.ranks;
        double total = 0;
        int tied = 0;
        for (int seat = 0; seat < players.length; seat++) {
            total += ranks[seat] >= ranks[drawn] ? worths[players[seat]] : 0;
            tied += ranks[seat] == ranks[drawn] ? 1 : 0;
        }
        slope[players[drawn]] += 1.0 / tied;
        for (int seat = 0; seat < players.length; seat++) {
            if (ranks[seat] < ranks[drawn]) {
                continue;
            }
            int player = players[seat];
            slope[player] -= worths[player] / total / tied;
            curvature[player][player] += worths[player] / total / tied;
            for (int other = 0; other < players.length; other++) {
                if (ranks[other] >= ranks[drawn]) {
                    curvature[player][players[other]] -=
                            worths[player] * worths[players[other]] / (total * total * tied);
                }
            }
        }
    }
}
