package rectangularia.network;

import java.util.Arrays;
import rectangularia.support.IndexHeap;

/** The shortest rail path between every two towns, by Dijkstra's method from each. */
final class Distances {
    private final double[] pairKm;
    private final double passengerKm;

    Distances(RailMap map) {
        int towns = map.towns().size();
        int[][] neighbours = new int[towns][];
        double[][] lengths = new double[towns][];
        for (int town = 0; town < towns; town++) {
            int from = town;
            neighbours[town] = map.linksAt(town).stream()
                    .mapToInt(link -> map.links().get(link).other(from))
                    .toArray();
            lengths[town] = map.linksAt(town).stream().mapToDouble(map::km).toArray();
        }

        pairKm = new double[Transit.pairCount(towns)];
        double[] km = new double[towns];
        IndexHeap heap = new IndexHeap(towns);
        double total = 0;
        for (int source = 1; source < towns; source++) {
            search(source, neighbours, lengths, km, heap);
            System.arraycopy(km, 0, pairKm, Transit.pairCount(source), source);
            // Summed by rows, which keeps the rounding error small on two million pairs.
            double row = 0;
            for (int town = 0; town < source; town++) {
                row += Double.isFinite(km[town]) ? km[town] * map.transit().between(source, town) : 0;
            }
            total += row;
        }
        passengerKm = total;
    }

    private static void search(int source, int[][] neighbours, double[][] lengths, double[] km, IndexHeap heap) {
        Arrays.fill(km, Double.POSITIVE_INFINITY);
        km[source] = 0;
        heap.offer(source, 0);
        while (!heap.isEmpty()) {
            int town = heap.poll();
            for (int i = 0; i < neighbours[town].length; i++) {
                int next = neighbours[town][i];
                double through = km[town] + lengths[town][i];
                if (through < km[next]) {
                    km[next] = through;
                    heap.offer(next, through);
                }
            }
        }
    }

    double between(int a, int b) {
        return a == b ? 0 : pairKm[Transit.pairIndex(a, b)];
    }

    double passengerKm() {
        return passengerKm;
    }
}
