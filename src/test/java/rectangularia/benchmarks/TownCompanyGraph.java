package rectangularia.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;

/**
 * The travellers' graph, for JGraphT. Each town is a vertex, and so is each company in each town where it has a
 * link. Boarding and leaving cost half a change each, so one search from a town reaches every other.
 */
final class TownCompanyGraph {
    final Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

    private final Map<List<Integer>, Integer> platforms = new HashMap<>();
    private final int towns;
    private final double penalty;

    TownCompanyGraph(RailMap map, Ownership ownership, double penalty) {
        this.penalty = penalty;
        towns = map.towns().size();
        for (int town = 0; town < towns; town++) {
            graph.addVertex(town);
        }
        for (int link = 0; link < ownership.links(); link++) {
            Link ends = map.links().get(link);
            int owner = ownership.ownerOf(link);
            join(platform(ends.a(), owner), platform(ends.b(), owner), map.km(link));
        }
    }

    /** A tree of shortest paths from each town: no ties, no fares and no split. */
    double searchAll(ShortestPathAlgorithm<Integer, DefaultWeightedEdge> algorithm) {
        double sum = 0;
        for (int town = 1; town < towns; town++) {
            sum += algorithm.getPaths(town).getWeight(0);
        }
        return sum;
    }

    private int platform(int town, int owner) {
        return platforms.computeIfAbsent(List.of(town, owner), key -> {
            int vertex = graph.vertexSet().size();
            graph.addVertex(vertex);
            join(town, vertex, penalty / 2);
            return vertex;
        });
    }

    private void join(int a, int b, double cost) {
        if (!graph.containsEdge(a, b)) {
            graph.setEdgeWeight(graph.addEdge(a, b), cost);
        }
    }
}
