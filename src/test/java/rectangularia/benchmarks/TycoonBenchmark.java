package rectangularia.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import rectangularia.auction.Bot;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.bots.Sampler;
import rectangularia.bots.SparringPartner;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;

/**
 * {@code scripts/bench tycoon [GAMES [MAP...]]}: how often tycoon ranks first. With no map, each game has a new
 * generated one, and the last lines give tycoon's CPU time on large maps. With 0 games, only those are printed.
 */
public final class TycoonBenchmark {
    /** Tycoon's constants were chosen on seeds below this. */
    private static final int FIRST_SEED = 100_000;

    private static final BuiltInBot TYCOON = BuiltInBot.named("tycoon").orElseThrow();
    private static final List<BuiltInBot> BUILT_IN =
            BuiltInBot.ALL.stream().filter(bot -> !bot.equals(TYCOON)).toList();

    private static final List<Rules> RULES = Stream.of(Rules.DEFAULT, Rules.DEFAULT.withBriskAfter(0))
            .flatMap(auction -> Stream.of(BudgetRule.values()).map(auction::withBudget))
            .toList();

    private TycoonBenchmark() {}

    public static void main(String[] args) {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        List<RailMap> given = Stream.of(args).skip(1).map(PricingWork::open).toList();

        if (games > 0) {
            table(games, maps(given, 15, 60), maps(given, 12, 30));
        }
        (given.isEmpty() ? Stream.of("hub:150", "grid:150", "grid:1500").map(PricingWork::open) : given.stream())
                .forEach(TycoonBenchmark::time);
    }

    /** @param smallMaps for the samplers, which are slow */
    private static void table(int games, IntFunction<RailMap> maps, IntFunction<RailMap> smallMaps) {
        System.out.printf("%-30s %17s %17s%n", "", "original", "brisk");
        System.out.printf("%-24s %5s %8s %8s %8s %8s%n", "Against", "games", "network", "direct", "network", "direct");
        Sampler.ALL.forEach(rival -> winRates(rival.name(), List.of(rival), games, smallMaps));
        winRates("all samplers", Sampler.ALL, games, smallMaps);
        winRates("all built-in bots", BUILT_IN, games, maps);
        winRates("all simple partners", SparringPartner.ALL, games, maps);
        List<BuiltInBot> everyone =
                Stream.concat(BUILT_IN.stream(), SparringPartner.ALL.stream()).toList();
        winRates("both together", everyone, games, maps);
        for (BuiltInBot rival : everyone) {
            winRates(rival.name(), List.of(rival), (games + 3) / 4, maps);
        }
    }

    /** The given maps in turn, or else new ones of every style. A third of those have parallel links. */
    private static IntFunction<RailMap> maps(List<RailMap> given, int fewestTowns, int mostTowns) {
        if (!given.isEmpty()) {
            return game -> given.get(game % given.size());
        }
        List<MapGenerator.Style> styles = List.of(MapGenerator.Style.values());
        return game -> MapGenerator.generate(
                styles.get(game % styles.size()),
                fewestTowns + game * 11 % (mostTowns - fewestTowns + 1),
                game % 3 == 0 ? 0.2 : 0,
                FIRST_SEED + game);
    }

    private static void winRates(String name, List<BuiltInBot> rivals, int games, IntFunction<RailMap> maps) {
        System.out.printf("%-24s %5d", name, games);
        for (Rules rules : RULES) {
            int wins = 0;
            for (int game = 0; game < games; game++) {
                Match.Outcome outcome = play(maps.apply(game), rules, FIRST_SEED + game, TYCOON, rivals);
                wins += outcome.end().results().get(0).rank() == 1 ? 1 : 0;
            }
            System.out.printf(Locale.ROOT, " %7.1f%%", 100.0 * wins / games);
        }
        System.out.println();
    }

    /** Reads the CPU clock round every turn, which a seat does not. */
    private static void time(RailMap map) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        LongSummaryStatistics turns = new LongSummaryStatistics();
        Bot tycoon = TYCOON.factory().get();
        Bot timed = new Bot() {
            @Override
            public void getReady(GameView game) {
                tycoon.getReady(game);
            }

            @Override
            public Move turn(GameView game) {
                long began = clock.getCurrentThreadCpuTime();
                Move move = tycoon.turn(game);
                turns.accept(clock.getCurrentThreadCpuTime() - began);
                return move;
            }

            @Override
            public void observe(Event event) {
                tycoon.observe(event);
            }
        };
        Match.Outcome outcome =
                play(map, Rules.DEFAULT, FIRST_SEED, new BuiltInBot("timed", "", () -> timed), BUILT_IN);
        System.out.printf(
                Locale.ROOT,
                "%s: rank %d, %.1f CPU s in all turns, %.0f ms in the slowest%n",
                map,
                outcome.end().results().get(0).rank(),
                (double) turns.getSum() / 1e9,
                (double) turns.getMax() / 1e6);
    }

    private static Match.Outcome play(RailMap map, Rules rules, long seed, BuiltInBot first, List<BuiltInBot> rivals) {
        List<PlayableBot> players = new ArrayList<>(List.of(new InProcessBot(first)));
        rivals.forEach(rival -> players.add(new InProcessBot(rival)));
        Match.Outcome outcome = new Match(map, rules, seed, players).play((event, state) -> {});
        if (outcome.reports().stream().anyMatch(report -> report.fouls() > 0)) {
            throw new IllegalStateException("A bot fouled on " + map + " with seed " + seed);
        }
        return outcome;
    }
}
