package rectangularia.network.generator;

import java.util.Random;

/** The styles of map that follow a geometric figure. */
final class RegularSketches {
    private RegularSketches() {}

    /** Squares of one exact size, so that routes tie. The last row may be short. */
    static Sketch grid(int towns) {
        int rows = Math.max(2, (int) Math.round(Math.sqrt(towns * 0.75)));
        int columns = (towns + rows - 1) / rows;
        double step = Math.floor(Math.min(2 * CountryFit.REACH_X / (columns - 1), 2 * CountryFit.REACH_Y / (rows - 1)));
        double left = Math.floor(CountryFit.CENTRE_X - step * (columns - 1) / 2);
        double top = Math.floor(CountryFit.CENTRE_Y - step * (rows - 1) / 2);
        Sketch sketch = new Sketch();
        for (int town = 0; town < towns; town++) {
            int row = town / columns;
            int column = town % columns;
            sketch.place(left + step * column, top + step * row, 1);
            if (column > 0) {
                sketch.link(town - 1, town);
            }
            if (row > 0) {
                sketch.link(town - columns, town);
            }
        }
        return sketch;
    }

    /** Gently curved lines out of one large city. Some neighbouring lines are joined part of the way out. */
    static Sketch hub(int towns, Random random) {
        int spokes = Math.max(3, (int) Math.round(1.2 * Math.sqrt(towns)));
        Sketch sketch = new Sketch();
        int hub = sketch.placeAround(0, 0, 2 + Math.sqrt(towns));
        double start = random.nextDouble();
        int[] halfway = new int[spokes];
        for (int spoke = 0; spoke < spokes; spoke++) {
            int stops = (towns - 1 + spoke) / spokes;
            double bend = 0.6 * (random.nextDouble() - 0.5);
            double length = 0.88 + 0.12 * random.nextDouble();
            int previous = hub;
            for (int stop = 1; stop <= stops; stop++) {
                double radius = length * (0.1 + 0.9 * stop / stops);
                int town = sketch.placeAround(start + (spoke + bend * radius) / spokes, radius, 1);
                sketch.link(previous, town);
                previous = town;
                if (stop == stops / 2 + 1) {
                    halfway[spoke] = town;
                }
            }
        }
        for (int spoke = 1; spoke < spokes; spoke++) {
            if (random.nextInt(3) == 0) {
                sketch.link(halfway[spoke - 1], halfway[spoke]);
            }
        }
        return sketch;
    }

    /** One ring, or on a larger map several, each joined to the one inside it at a few places. */
    static Sketch ring(int towns, Random random) {
        int rings = Math.max(1, (int) Math.round(Math.sqrt(towns / 8.0)));
        Sketch sketch = new Sketch();
        int innerFirst = 0;
        int first = 0;
        for (int ring = 1; ring <= rings; ring++) {
            // A ring's share of the towns grows with its radius.
            int end = towns * ring * (ring + 1) / (rings * (rings + 1));
            int size = end - first;
            double start = random.nextDouble();
            for (int i = 0; i < size; i++) {
                double radius = (ring - 0.1 * random.nextDouble()) / rings;
                sketch.placeAround(start + (i + 0.3 * random.nextDouble()) / size, radius, 1 + 1.0 / ring);
                sketch.link(first + i, first + (i + 1) % size);
            }
            int inner = first - innerFirst;
            int joins = Math.min(inner, ring + 2);
            for (int join = 0; join < joins; join++) {
                int from = innerFirst + join * inner / joins;
                sketch.link(from, nearest(sketch, from, first, end));
            }
            innerFirst = first;
            first = end;
        }
        return sketch;
    }

    private static int nearest(Sketch sketch, int town, int first, int end) {
        int best = first;
        for (int other = first; other < end; other++) {
            if (sketch.at(town).kmTo(sketch.at(other)) < sketch.at(town).kmTo(sketch.at(best))) {
                best = other;
            }
        }
        return best;
    }
}
