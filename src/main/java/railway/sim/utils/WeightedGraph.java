package railway.sim.utils;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A graph with at most one edge from a vertex to another. A negative weight means no edge. */
public class WeightedGraph {
    private static final double NO_EDGE = -1;

    private final double[][] weights;
    private final @Nullable String[] labels;
    private final Map<String, Integer> vertices = new HashMap<>();
    private int labelled;

    public WeightedGraph(int n) {
        weights = new double[n][n];
        labels = new String[n];
        for (double[] row : weights) {
            Arrays.fill(row, NO_EDGE);
        }
    }

    public int size() {
        return labels.length;
    }

    /** Labels the next vertex that has no label. */
    public void setLabel(String label) {
        labels[labelled] = label;
        vertices.putIfAbsent(label, labelled++);
    }

    public @Nullable String getLabel(int vertex) {
        return labels[vertex];
    }

    /** The first vertex with that label, or -1. */
    public int getVertex(String label) {
        return vertices.getOrDefault(label, -1);
    }

    public void addEdge(int a, int b, double weight) {
        weights[a][b] = weight;
        weights[b][a] = weight;
    }

    public void addEdge(String a, String b, double weight) {
        addEdge(getVertex(a), getVertex(b), weight);
    }

    public void addDirectedEdge(int from, int to, double weight) {
        weights[from][to] = weight;
    }

    public void addDirectedEdge(String from, String to, double weight) {
        addDirectedEdge(getVertex(from), getVertex(to), weight);
    }

    public boolean isEdge(int from, int to) {
        return weights[from][to] >= 0;
    }

    public double getWeight(int from, int to) {
        return weights[from][to];
    }

    /** Removes that direction only. */
    public void removeEdge(int from, int to) {
        weights[from][to] = NO_EDGE;
    }

    /** In ascending order. */
    public int[] neighbors(int vertex) {
        double[] row = weights[vertex];
        int[] found = new int[row.length];
        int count = 0;
        for (int other = 0; other < row.length; other++) {
            if (row[other] >= 0) {
                found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public void print() {
        for (int vertex = 0; vertex < size(); vertex++) {
            StringBuilder line = new StringBuilder(labels[vertex] + ":");
            for (int other : neighbors(vertex)) {
                line.append(' ').append(labels[other]).append('=').append(weights[vertex][other]);
            }
            System.out.println(line);
        }
    }
}
