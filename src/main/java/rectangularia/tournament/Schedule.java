package rectangularia.tournament;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rectangularia.auction.Event;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.support.Seeds;

/**
 * Every game of a tournament, as a function of its slot. Slots run through the line-ups, then the maps, then the
 * repeats, so that standings taken part-way are fair. Stored tournaments depend on this order.
 */
public final class Schedule {
    public static final int MAX_PLAYERS = 100;
    private static final int MAX_GAMES = 10_000_000;

    /** Maps and players are numbered by their place in the tournament's lists. */
    public record Fixture(int slot, int map, List<Integer> players, long seed) {}

    private final int maps;
    private final int players;
    private final boolean dealt;
    private final List<List<Integer>> lineUps;
    private final int size;
    private final long seed;

    /**
     * @param lineUpSize used by {@link LineUps#BALANCED} alone
     * @param games for each map and line-up
     */
    public Schedule(int maps, int players, LineUps kind, int lineUpSize, int games, long seed) {
        require(maps >= 1, "A tournament needs at least one map.");
        require(games >= 1, "A tournament needs at least one game for each map and line-up.");
        require(players >= 2 && players <= MAX_PLAYERS, "A tournament takes 2 to " + MAX_PLAYERS + " players.");
        this.maps = maps;
        this.players = players;
        this.seed = seed;
        dealt = kind == LineUps.BALANCED;
        lineUps = lineUps(players, kind, lineUpSize);
        for (List<Integer> lineUp : lineUps) {
            require(lineUp.size() >= Event.Start.MIN_COMPANIES, "Leaving one out needs at least 3 players.");
            require(
                    lineUp.size() <= Event.Start.MAX_COMPANIES,
                    "A game takes at most " + Event.Start.MAX_COMPANIES + " players; choose smaller line-ups.");
        }
        double total = (double) maps * lineUps.size() * games;
        require(total <= MAX_GAMES, "A tournament has at most " + Money.exact(MAX_GAMES) + " games.");
        size = (int) total;
    }

    public int size() {
        return size;
    }

    /** The number of games in which each map meets each line-up once. */
    int gamesInCycle() {
        return maps * lineUps.size();
    }

    public Fixture fixture(int slot) {
        int sitting = slot / lineUps.size();
        List<Integer> lineUp = lineUps.get(slot % lineUps.size());
        if (dealt) {
            // Some pairs of places meet more often than others, so the players are dealt to them anew each time.
            List<Integer> deal = new ArrayList<>(everyoneBut(-1, players));
            Collections.shuffle(deal, new Random(Seeds.derive(seed, "deal " + sitting)));
            lineUp = lineUp.stream().map(deal::get).sorted().toList();
        }
        return new Fixture(slot, sitting % maps, lineUp, Seeds.derive(seed, "game " + slot));
    }

    /** How long the tournament takes, given the seconds that each player takes in a game on each map. */
    public double seconds(int gamesAtOnce, ToDoubleBiFunction<Integer, Integer> byMapAndPlayer) {
        double sum = 0;
        double longest = 0;
        // The later games repeat these maps and line-ups.
        for (int slot = 0; slot < gamesInCycle(); slot++) {
            Fixture fixture = fixture(slot);
            double game = fixture.players().stream()
                    .mapToDouble(player -> byMapAndPlayer.applyAsDouble(fixture.map(), player))
                    .sum();
            sum += game;
            longest = Math.max(longest, game);
        }
        double total = sum * size() / gamesInCycle();
        // The last game may begin when all the others are over.
        return Double.isInfinite(total) ? total : (total - longest) / gamesAtOnce + longest;
    }

    private static List<List<Integer>> lineUps(int players, LineUps kind, int lineUpSize) {
        return switch (kind) {
            case TOGETHER -> List.of(everyoneBut(-1, players));
            case LEAVE_ONE_OUT ->
                IntStream.range(0, players)
                        .mapToObj(out -> everyoneBut(out, players))
                        .toList();
            case TOGETHER_AND_LEAVE_ONE_OUT ->
                Stream.of(LineUps.TOGETHER, LineUps.LEAVE_ONE_OUT)
                        .flatMap(part -> lineUps(players, part, lineUpSize).stream())
                        .toList();
            case BALANCED -> {
                int most = Math.min(players, Event.Start.MAX_COMPANIES);
                require(lineUpSize >= 2 && lineUpSize <= most, "A line-up of these players has 2 to " + most + ".");
                yield BalancedLineUps.of(players, lineUpSize);
            }
        };
    }

    private static List<Integer> everyoneBut(int out, int players) {
        return IntStream.range(0, players)
                .filter(player -> player != out)
                .boxed()
                .toList();
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new BadInputException(rule);
        }
    }
}
