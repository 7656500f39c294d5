package rectangularia.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Rules;
import rectangularia.bots.PlayedGame;
import rectangularia.network.RailMap;
import rectangularia.network.generator.MapGenerator;
import rectangularia.people.Appraiser;
import rectangularia.people.Estimate;
import rectangularia.revenue.Revenue;

/**
 * {@code scripts/bench estimate [GAMES [FIRST_SEED]]}: how often a lot earns what a seat's page said that it was likely
 * to. Before each sale of a played game, the range is taken for the buyer, and compared with the game's end.
 */
public final class EstimateBenchmark {
    /** The appraiser's constants were chosen on generated maps, with seeds below this. */
    private static final int FIRST_SEED = 100_000;

    private static final List<String> RIVALS = List.of("random", "frugal", "traffic", "builder", "tycoon");
    private static final List<Integer> COMPANIES = List.of(2, 3, 4, 6, 16);
    private static final List<String> SAMPLES = List.of("bottleneck", "bypass", "parallel", "grid", "hub");

    /** @param asThingsStand what the lot would add if no other link changed hands */
    private record Trial(Estimate estimate, double asThingsStand, double truth, boolean early) {
        boolean isBelow() {
            return truth < estimate.low() - 1;
        }

        boolean isAbove() {
            return truth > estimate.high() + 1;
        }
    }

    private EstimateBenchmark() {}

    public static void main(String[] args) {
        int games = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int firstSeed = args.length > 1 ? Integer.parseInt(args[1]) : FIRST_SEED;
        List<MapGenerator.Style> styles = List.of(MapGenerator.Style.values());
        System.out.println("Maps                 lots within  below  above  high/low  middle off  as things stand off");
        measure(
                "generated",
                games,
                firstSeed,
                seed -> MapGenerator.generate(
                        styles.get(seed % styles.size()), 8 + seed * 11 % 29, seed % 7 < 2 ? 0.2 : 0, seed));
        if (firstSeed >= FIRST_SEED) {
            measure("samples", games, firstSeed, seed -> PricingWork.open(SAMPLES.get(seed % SAMPLES.size())));
            measure("provinces", (games + 24) / 25, firstSeed, seed -> PricingWork.open("provinces"));
            Stream.of("grid", "rectangularia", "provinces", "grid:1500").forEach(EstimateBenchmark::time);
        }
    }

    private static void measure(String name, int games, int firstSeed, IntFunction<RailMap> maps) {
        List<Trial> trials = new ArrayList<>();
        Random random = new Random(firstSeed);
        for (int seed = firstSeed; seed < firstSeed + games; seed++) {
            String[] players = random.ints(COMPANIES.get(random.nextInt(COMPANIES.size())), 0, RIVALS.size())
                    .mapToObj(RIVALS::get)
                    .toArray(String[]::new);
            trials.addAll(trials(PlayedGame.of(maps.apply(seed), Rules.DEFAULT.withBriskAfter(0), seed, players)));
        }
        print(name, trials);
        print("  first third", trials.stream().filter(Trial::early).toList());
    }

    private static List<Trial> trials(PlayedGame game) {
        Event.Start start = (Event.Start) game.events().get(0);
        GameState end = new GameState(start);
        game.events().forEach(end::apply);
        GameState state = new GameState(start);
        Appraiser appraiser = new Appraiser();
        List<Trial> trials = new ArrayList<>();
        for (Event event : game.events()) {
            if (event instanceof Event.Award award) {
                GameView view = state.viewFor(award.company(), 0);
                int[] links = award.lot().links();
                int years = view.rules().years();
                Revenue bought = view.revenue(view.ownership().with(view.me(), links));
                trials.add(new Trial(
                        appraiser
                                .estimate(Appraiser.Position.of(view), view.me(), award.lot())
                                .orElseThrow(),
                        years * (bought.ofCompany(view.me()) - view.revenue().ofCompany(view.me())),
                        years
                                * Arrays.stream(links)
                                        .mapToDouble(end.revenue()::ofLink)
                                        .sum(),
                        3 * view.awards().size() < end.viewFor(0, 0).awards().size()));
            }
            state.apply(event);
        }
        return trials;
    }

    /** The last three figures are medians. */
    private static void print(String name, List<Trial> trials) {
        System.out.printf(
                "%-18s %6d %5.0f%% %5.0f%% %5.0f%% %9.2f %10.0f%% %19.0f%%%n",
                name,
                trials.size(),
                percent(trials, trial -> !trial.isBelow() && !trial.isAbove()),
                percent(trials, Trial::isBelow),
                percent(trials, Trial::isAbove),
                median(trials.stream().mapToDouble(trial -> (1 + trial.estimate.high()) / (1 + trial.estimate.low()))),
                median(trials.stream().mapToDouble(trial -> percentOff(trial.estimate.middle(), trial.truth))),
                median(trials.stream().mapToDouble(trial -> percentOff(trial.asThingsStand, trial.truth))));
    }

    private static double percent(List<Trial> trials, Predicate<Trial> counts) {
        return 100.0 * (double) trials.stream().filter(counts).count() / trials.size();
    }

    private static double percentOff(double said, double truth) {
        return 100 * Math.abs(said - truth) / (1 + truth);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** Sixteen companies each ask about another link, in the first auction, when most is left to imagine. */
    private static void time(String map) {
        Event.Start start = Event.Start.of(
                PricingWork.open(map),
                Rules.DEFAULT,
                1,
                Stream.generate(() -> "a").limit(16).toList());
        GameState state = new GameState(start);
        state.apply(start);
        Appraiser.Position position = Appraiser.Position.of(state.viewFor(0, 0));
        Appraiser appraiser = new Appraiser();
        double[] millis = new double[16];
        for (int company = 0; company < millis.length; company++) {
            long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            appraiser.estimate(
                    position, company, Lot.of(company * position.sold().links() / 16));
            millis[company] = (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e6;
        }
        System.out.printf(
                "%s: %.0f ms of CPU for an auction's first range, %.1f ms for each other%n",
                map, millis[0], Arrays.stream(millis).skip(1).average().orElseThrow());
    }
}
