package rectangularia.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.bots.SparringPartner;
import rectangularia.hosting.BuiltInPlayer;
import rectangularia.hosting.Match;
import rectangularia.hosting.Player;
import rectangularia.hosting.SeatReport;
import rectangularia.network.MapGenerator;
import rectangularia.network.RailMap;

/**
 * {@code scripts/bench tycoon [GAMES [MAP...]]}: how often tycoon ranks first. With no map, each game has a new
 * generated one, and a last table gives tycoon's CPU time on large maps.
 */
public final class TycoonBenchmark {
    /** Tycoon's constants were chosen on seeds below this. */
    private static final int FIRST_SEED = 100_000;

    private static final BuiltInBot TYCOON = BuiltInBot.named("tycoon").orElseThrow();
    private static final List<BuiltInBot> BUILT_IN =
            BuiltInBot.ALL.stream().filter(bot -> !bot.equals(TYCOON)).toList();

    private TycoonBenchmark() {}

    public static void main(String[] args) {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        List<RailMap> given = Stream.of(args).skip(1).map(PricingWork::open).toList();
        IntFunction<RailMap> maps = game -> given.isEmpty() ? generated(game) : given.get(game % given.size());

        System.out.printf("%-24s %5s %8s %8s%n", "Against", "games", "network", "direct");
        winRates("all built-in bots", BUILT_IN, games, maps);
        winRates("all sparring partners", SparringPartner.ALL, games, maps);
        List<BuiltInBot> everyone =
                Stream.concat(BUILT_IN.stream(), SparringPartner.ALL.stream()).toList();
        winRates("both together", everyone, games, maps);
        for (BuiltInBot rival : everyone) {
            winRates(rival.name(), List.of(rival), (games + 3) / 4, maps);
        }
        (given.isEmpty() ? Stream.of("hub:150", "grid:150", "grid:1500").map(PricingWork::open) : given.stream())
                .forEach(TycoonBenchmark::time);
    }

    /** Every style, from 15 to 60 towns; a third of the maps have parallel links. */
    private static RailMap generated(int game) {
        List<MapGenerator.Style> styles = List.of(MapGenerator.Style.values());
        return MapGenerator.generate(
                styles.get(game % styles.size()), 15 + game * 11 % 46, game % 3 == 0 ? 0.2 : 0, FIRST_SEED + game);
    }

    private static void winRates(String name, List<BuiltInBot> rivals, int games, IntFunction<RailMap> maps) {
        System.out.printf("%-24s %5d", name, games);
        for (BudgetRule rule : BudgetRule.values()) {
            int wins = 0;
            for (int game = 0; game < games; game++) {
                Match.Outcome outcome = play(maps.apply(game), rule, FIRST_SEED + game, rivals);
                wins += outcome.end().results().get(0).rank() == 1 ? 1 : 0;
            }
            System.out.printf(Locale.ROOT, " %7.1f%%", 100.0 * wins / games);
        }
        System.out.println();
    }

    private static void time(RailMap map) {
        Match.Outcome outcome = play(map, BudgetRule.NETWORK, FIRST_SEED, BUILT_IN);
        SeatReport report = outcome.reports().get(0);
        System.out.printf(
                Locale.ROOT,
                "%s: rank %d, %.1f CPU s in the game, %.0f ms in the slowest turn; the other bots took %.1f s%n",
                map,
                outcome.end().results().get(0).rank(),
                report.cpuSeconds(),
                1e3 * report.slowestTurnSeconds(),
                outcome.reports().stream()
                        .skip(1)
                        .mapToDouble(SeatReport::cpuSeconds)
                        .sum());
    }

    private static Match.Outcome play(RailMap map, BudgetRule rule, long seed, List<BuiltInBot> rivals) {
        List<Player> players = new ArrayList<>(List.of(new BuiltInPlayer(TYCOON)));
        rivals.forEach(rival -> players.add(new BuiltInPlayer(rival)));
        Match.Outcome outcome =
                new Match(map, Rules.DEFAULT.withBudget(rule), seed, players).play((event, state) -> {});
        if (outcome.fouls().stream().anyMatch(fouls -> fouls > 0)) {
            throw new IllegalStateException("A bot fouled on " + map + " with seed " + seed);
        }
        return outcome;
    }
}
