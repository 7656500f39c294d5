package rectangularia.tournament;

import static org.apache.commons.math3.util.Precision.round;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One player's line in the standings.
 *
 * @param number the player's place in the tournament's list, from 0
 * @param place shared by players whose scaled ranks are equal
 * @param wins a first place shared by k players counts 1/k
 * @param scaledRank the mean of (rank − 1) ÷ (companies − 1): 0 is always first and 1 always last
 * @param interval 95%, for the scaled rank; null with fewer than two games
 * @param closeToNext whether the gap to the next line is within chance, at 95%
 * @param profitShare the mean of profit ÷ the map's revenue over the years of the game
 * @param dropouts the games that a foul put the player out of
 * @param byMap the scaled rank on each map; null with no game there
 * @param against for each player by number, the share of common games that this one ended ahead, a tie counting half
 */
public record Standing(
        String player,
        int number,
        int place,
        int games,
        double wins,
        double meanRank,
        double scaledRank,
        @Nullable Interval interval,
        boolean closeToNext,
        double meanProfit,
        double profitShare,
        long fouls,
        int dropouts,
        double cpuSeconds,
        List<@Nullable Double> byMap,
        List<@Nullable Double> against) {

    public record Interval(double low, double high) {}

    public static final List<String> CSV_HEADER = List.of(
            "place",
            "player",
            "games",
            "wins",
            "mean rank",
            "scaled rank",
            "interval low",
            "interval high",
            "close to next",
            "mean profit",
            "profit share",
            "fouls",
            "cpu seconds",
            "dropouts");

    /** Rounded for reading. */
    public List<?> csvRow() {
        return List.of(
                place,
                player,
                games,
                round(wins, 2),
                round(meanRank, 2),
                round(scaledRank, 3),
                interval == null ? "" : round(interval.low, 3),
                interval == null ? "" : round(interval.high, 3),
                closeToNext,
                Math.round(meanProfit),
                round(profitShare, 4),
                fouls,
                round(cpuSeconds, 1),
                dropouts);
    }
}
