package rectangularia.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.network.generator.MapGenerator;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;

/** The pricing that {@link EngineBenchmark} has JMH time. */
@State(Scope.Thread)
public class PricingWork {
    private static final int COMPANIES = 8;
    /** Taken in turn, since a processor learns the branches of a single one by heart. */
    private static final int OWNERSHIPS = 16;

    @Param("grid:150")
    public String map;

    private RevenueModel model;
    private List<Ownership> ownerships;
    private List<TownCompanyGraph> graphs;
    private Ownership halfSold;
    private int next;

    /** A map's path, a sample's name, or STYLE:TOWNS for a generated map. */
    static RailMap open(String map) {
        if (!map.matches("[a-z]+:\\d+")) {
            return MapReader.open(map).map();
        }
        String[] parts = map.toUpperCase(Locale.ROOT).split(":", 2);
        return MapGenerator.generate(MapGenerator.Style.valueOf(parts[0]), Integer.parseInt(parts[1]), 0.1, 1);
    }

    @Setup
    public void draw() {
        RailMap rail = open(map);
        int links = rail.links().size();
        Random random = new Random(1);
        model = new RevenueModel(rail, Rules.DEFAULT.switchPenalty());
        ownerships = Stream.generate(
                        () -> Ownership.of(random.ints(links, 0, COMPANIES).toArray()))
                .limit(OWNERSHIPS)
                .toList();
        graphs = ownerships.stream()
                .map(ownership -> new TownCompanyGraph(rail, ownership, model.switchPenalty()))
                .toList();
        halfSold = Ownership.of(random.ints(links, -COMPANIES, COMPANIES)
                .map(owner -> Math.max(owner, Ownership.STATE))
                .toArray());
    }

    @Benchmark
    public Revenue price() {
        return model.price(ownerships.get(next++ % OWNERSHIPS));
    }

    @Benchmark
    public Revenue priceOnTwoThreads() {
        return model.price(ownerships.get(next++ % OWNERSHIPS), 2);
    }

    @Benchmark
    public double dijkstra() {
        TownCompanyGraph towns = graphs.get(next++ % OWNERSHIPS);
        return towns.searchAll(new DijkstraShortestPath<>(towns.graph));
    }

    @Benchmark
    public double intVertexDijkstra() {
        TownCompanyGraph towns = graphs.get(next++ % OWNERSHIPS);
        return towns.searchAll(new IntVertexDijkstraShortestPath<>(towns.graph));
    }

    /** Making the scenario is part of the work. */
    @Benchmark
    public double buyEachByScenario() {
        Scenario scenario = model.scenario(halfSold);
        return unsold().mapToDouble(link -> scenario.ifOwned(0, link).ofCompany(0))
                .sum();
    }

    @Benchmark
    public double buyEachFromScratch() {
        return unsold().mapToDouble(link -> model.price(halfSold.with(0, link)).ofCompany(0))
                .sum();
    }

    private IntStream unsold() {
        return IntStream.range(0, halfSold.links()).filter(link -> !halfSold.isSold(link));
    }
}
