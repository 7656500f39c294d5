package railway.everything.lib;

import static railway.everything.lib.Expect.same;

import java.util.Arrays;
import railway.sim.utils.Dijkstra;
import railway.sim.utils.WeightedGraph;

public class GraphTools {
    public static void useAll() {
        WeightedGraph graph = new WeightedGraph(5);
        for (String label : "A B C D A".split(" ")) {
            graph.setLabel(label);
        }
        same("5 C 0 -1", graph.size() + " " + graph.getLabel(2) + " " + graph.getVertex("A") + " " + graph.getVertex("Z"));
        graph.addEdge(0, 1, 9);
        graph.addEdge("A", "B", 2);
        graph.addEdge(1, 2, 1);
        graph.addDirectedEdge(0, 3, 1);
        graph.addDirectedEdge("D", "C", 2);
        graph.addEdge(4, 0, 1);
        graph.removeEdge(0, 4);
        graph.addDirectedEdge(2, 4, -5);
        same("2.0 -1.0", graph.getWeight(1, 0) + " " + graph.getWeight(3, 0));
        same("true false false", graph.isEdge(4, 0) + " " + graph.isEdge(0, 4) + " " + graph.isEdge(2, 4));
        same("[1, 3]", Arrays.toString(graph.neighbors(0)));

        int[][] previous = Dijkstra.dijkstra(graph, 0);
        same("[2, 3, 1, 0, 0]", Arrays.toString(previous[2]));
        same("[[0, 3, 2], [0, 1, 2]]", Dijkstra.getPaths(graph, previous, 2).toString());
        same("[[4]]", Dijkstra.getPaths(graph, previous, 4).toString());
        same("[A D C , A B C ]", Dijkstra.getLabelPaths(graph, previous, 2).toString());
        Dijkstra.getPaths(graph, previous, 2).get(0).add(7);
        graph.print();
        Dijkstra.printPath(graph, previous, 2);
        Dijkstra.printPrev(previous);
    }
}
