package railway.sim.utils;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All the shortest paths from one vertex. */
public class Dijkstra {
    /** Row v holds how many predecessors v has on shortest paths, then those, in the order they were settled. */
    public static int[][] dijkstra(WeightedGraph graph, int source) {
        int n = graph.size();
        int[][] previous = new int[n][n];
        boolean[] settled = new boolean[n];
        double[] distance = new double[n];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        for (int vertex = source; vertex >= 0; ) {
            settled[vertex] = true;
            int nearest = -1;
            for (int other = 0; other < n; other++) {
                if (settled[other]) {
                    continue;
                }
                if (graph.isEdge(vertex, other)) {
                    double through = distance[vertex] + graph.getWeight(vertex, other);
                    if (through < distance[other]) {
                        distance[other] = through;
                        previous[other][0] = 0;
                    }
                    if (through == distance[other] && through < Double.POSITIVE_INFINITY) {
                        previous[other][++previous[other][0]] = vertex;
                    }
                }
                if (distance[other] < (nearest < 0 ? Double.POSITIVE_INFINITY : distance[nearest])) {
                    nearest = other;
                }
            }
            vertex = nearest;
        }
        return previous;
    }

    /** Every shortest path, source first. A vertex with no predecessor gives the one path of itself alone. */
    public static List<List<Integer>> getPaths(WeightedGraph graph, int[][] previous, int destination) {
        List<List<Integer>> paths = new ArrayList<>();
        if (previous[destination][0] == 0) {
            paths.add(new ArrayList<>());
        }
        for (int i = 1; i <= previous[destination][0]; i++) {
            paths.addAll(getPaths(graph, previous, previous[destination][i]));
        }
        for (List<Integer> path : paths) {
            path.add(destination);
        }
        return paths;
    }

    /** The same paths, with a space after each label. */
    public static List<String> getLabelPaths(WeightedGraph graph, int[][] previous, int destination) {
        List<String> texts = new ArrayList<>();
        for (List<Integer> path : getPaths(graph, previous, destination)) {
            StringBuilder text = new StringBuilder();
            path.forEach(vertex -> text.append(graph.getLabel(vertex)).append(' '));
            texts.add(text.toString());
        }
        return texts;
    }

    public static void printPath(WeightedGraph graph, int[][] previous, int destination) {
        getLabelPaths(graph, previous, destination).forEach(System.out::println);
    }

    public static void printPrev(int[][] previous) {
        for (int vertex = 0; vertex < previous.length; vertex++) {
            int[] row = previous[vertex];
            System.out.println(vertex + ": " + Arrays.toString(Arrays.copyOfRange(row, 1, 1 + row[0])));
        }
    }
}
