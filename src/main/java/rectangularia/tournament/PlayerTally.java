package rectangularia.tournament;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** One player's games, added up exactly, so that their order cannot change a digit. */
final class PlayerTally {
    /** With fewer games, even winning them all happens by chance more than one time in twenty. */
    private static final int GAMES_TO_TELL_APART = 6;

    private static final double SHARE_UNIT = 1e11;

    final int number;
    final Sums ranks = new Sums();
    private final Sums[] byMap;
    /** For each rival: this player's scaled ranks in their common games, and the differences from the rival's. */
    private final Sums[] beside;

    private final Sums[] gaps;
    private final long[] halfWinsOver;
    private long plainRanks;
    private long wins;
    private BigDecimal profit = BigDecimal.ZERO;
    private long shares;
    private long fouls;
    private int dropouts;
    private long cpuMicros;

    PlayerTally(int number, int players, int maps) {
        this.number = number;
        byMap = sums(maps);
        beside = sums(players);
        gaps = sums(players);
        halfWinsOver = new long[players];
    }

    void add(Schedule.Fixture fixture, List<CompanyOutcome> outcomes, int company, double mapRevenue) {
        CompanyOutcome own = outcomes.get(company);
        int rank = own.result().rank();
        long step = Sums.UNIT / (outcomes.size() - 1);
        ranks.add(step * (rank - 1));
        byMap[fixture.map()].add(step * (rank - 1));
        int sharing = 1;
        for (int other = 0; other < outcomes.size(); other++) {
            if (other != company) {
                int rival = fixture.players().get(other);
                int behind = outcomes.get(other).result().rank() - rank;
                beside[rival].add(step * (rank - 1));
                gaps[rival].add(step * behind);
                halfWinsOver[rival] += 1 + Integer.signum(behind);
                sharing += behind == 0 ? 1 : 0;
            }
        }
        plainRanks += rank;
        wins += rank == 1 ? Sums.UNIT / sharing : 0;
        profit = profit.add(new BigDecimal(own.result().profit()));
        shares += mapRevenue > 0 ? Math.round(SHARE_UNIT * own.result().profit() / mapRevenue) : 0;
        fouls += own.fouls();
        dropouts += own.droppedOut() ? 1 : 0;
        cpuMicros += Math.round(1e6 * own.cpuSeconds());
    }

    Standing standing(String label, int place, @Nullable PlayerTally next) {
        int games = ranks.count();
        int divisor = Math.max(1, games);
        return new Standing(
                label,
                number,
                place,
                games,
                (double) wins / Sums.UNIT,
                (double) plainRanks / divisor,
                ranks.mean(),
                games < 2 ? null : interval(),
                next != null && !isApartFrom(next),
                profit.divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128)
                        .doubleValue(),
                (double) shares / SHARE_UNIT / divisor,
                fouls,
                dropouts,
                (double) cpuMicros / 1e6,
                Arrays.stream(byMap)
                        .<@Nullable Double>map(map -> map.count() == 0 ? null : map.mean())
                        .toList(),
                IntStream.range(0, gaps.length)
                        .<@Nullable Double>mapToObj(this::shareAheadOf)
                        .toList());
    }

    private @Nullable Double shareAheadOf(int rival) {
        return gaps[rival].count() == 0 ? null : (double) halfWinsOver[rival] / (2 * gaps[rival].count());
    }

    private Standing.Interval interval() {
        double margin = margin(ranks.variance() / ranks.count(), ranks.count());
        return new Standing.Interval(Math.max(0, ranks.mean() - margin), Math.min(1, ranks.mean() + margin));
    }

    /** A t-test on the two means. Ranks from one game are not independent, so the common games' covariance counts. */
    private boolean isApartFrom(PlayerTally other) {
        int mine = ranks.count();
        int theirs = other.ranks.count();
        if (Math.min(mine, theirs) < GAMES_TO_TELL_APART) {
            return false;
        }
        Sums gap = gaps[other.number];
        double twiceCovariance = gap.count() < 2
                ? 0
                : beside[other.number].variance() + other.beside[number].variance() - gap.variance();
        double variance = ranks.variance() / mine
                + other.ranks.variance() / theirs
                - twiceCovariance * gap.count() / mine / theirs;
        return Math.abs(ranks.mean() - other.ranks.mean()) > margin(Math.max(0, variance), Math.min(mine, theirs));
    }

    private static double margin(double varianceOfMean, int games) {
        return new TDistribution(games - 1).inverseCumulativeProbability(0.975) * Math.sqrt(varianceOfMean);
    }

    private static Sums[] sums(int count) {
        return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
    }
}
