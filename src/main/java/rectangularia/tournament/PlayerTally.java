package rectangularia.tournament;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One player's games, added up exactly, so that their order cannot change a digit. */
final class PlayerTally {

    private static final double SHARE_UNIT = 1e11;

    final int number;
    final Sums ranks = new Sums();
    private final Sums[] byMap;
    /** For each rival: this player's scaled ranks in their common games, and the differences from the rival's. */
    private final Sums[] beside;

    private final Sums[] gaps;
    private final long[] halfWinsOver;
    /** What one rank is worth in the smallest game so far. */
    private double oneRank;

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
        oneRank = Math.max(oneRank, (double) step / Sums.UNIT);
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
        int maps = mapsPlayed();
        Margin margin = maps > 1
                ? new Margin(varianceBetweenMaps(this::pullOf, maps), maps, ranks.variance(), ranks.count())
                : new Margin(ranks.variance() / ranks.count(), ranks.count(), ranks.variance(), ranks.count());
        // About the distance between two ranks drawn at random. CoverageTest shows that it is enough and not too much.
        double width = margin.width((1 + oneRank) / 3);
        return new Standing.Interval(Math.max(0, ranks.mean() - width), Math.min(1, ranks.mean() + width));
    }

    /** Two players who change places each move by a rank, so their gap moves by two. */
    private boolean isApartFrom(PlayerTally other) {
        int games = Math.min(ranks.count(), other.ranks.count());
        if (games < 2) {
            return false;
        }
        int maps = Math.min(mapsPlayed(), other.mapsPlayed());
        double byGames = varianceOfGapByGames(other);
        Margin margin = maps > 1
                ? new Margin(
                        varianceBetweenMaps(map -> pullOf(map) - other.pullOf(map), maps), maps, byGames * games, games)
                : new Margin(byGames, games, byGames * games, games);
        return Math.abs(ranks.mean() - other.ranks.mean()) > margin.width(oneRank + other.oneRank);
    }

    /** Ranks from one game are not independent, so the common games' covariance counts. */
    private double varianceOfGapByGames(PlayerTally other) {
        int mine = ranks.count();
        int theirs = other.ranks.count();
        Sums gap = gaps[other.number];
        double twiceCovariance = gap.count() < 2
                ? 0
                : beside[other.number].variance() + other.beside[number].variance() - gap.variance();
        return Math.max(
                0,
                ranks.variance() / mine
                        + other.ranks.variance() / theirs
                        - twiceCovariance * gap.count() / mine / theirs);
    }

    private int mapsPlayed() {
        return (int) Arrays.stream(byMap).filter(map -> map.count() > 0).count();
    }

    /** How far one map's games pull this player's mean, up or down. */
    private double pullOf(int map) {
        return (byMap[map].mean() - ranks.mean()) * byMap[map].count() / ranks.count();
    }

    /** The games on one map may be near-copies, so each map is one observation, however many games it has. */
    private double varianceBetweenMaps(IntToDoubleFunction pull, int maps) {
        return IntStream.range(0, byMap.length)
                        .mapToDouble(pull)
                        .map(each -> each * each)
                        .sum()
                * maps
                / (maps - 1);
    }

    private static Sums[] sums(int count) {
        return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
    }
}
