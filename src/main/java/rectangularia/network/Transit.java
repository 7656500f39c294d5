package rectangularia.network;

import java.util.Arrays;
import rectangularia.support.BadInputException;

/** How many people travel between each two towns in a year. A pair counts once, not once per direction. */
public final class Transit {
    private final double[] travellers;
    private final int towns;

    private Transit(double[] travellers, int towns) {
        this.travellers = travellers;
        this.towns = towns;
    }

    public static Draft builder() {
        return new Draft();
    }

    /**
     * The travellers between two towns in a year, in both directions together. The order of the towns does not matter.
     */
    public double between(int a, int b) {
        return a == b || Math.max(a, b) >= towns ? 0 : travellers[pairIndex(a, b)];
    }

    /** Everyone whose journey starts or ends in the town. */
    public double at(int town) {
        double sum = 0;
        for (int other = 0; other < towns; other++) {
            sum += between(town, other);
        }
        return sum;
    }

    /**
     * Visits the pairs that have travellers, in order, the lower town first.
     *
     * <pre>{@code
     * game.map().transit().forEach((a, b, travellers) -> System.out.println(a + " to " + b + ": " + travellers));
     * }</pre>
     */
    public <E extends Exception> void forEach(Visitor<E> visitor) throws E {
        for (int a = 0; a < towns; a++) {
            for (int b = a + 1; b < towns; b++) {
                if (between(a, b) > 0) {
                    visitor.visit(a, b, between(a, b));
                }
            }
        }
    }

    /** One more than the highest town that has travellers. */
    public int towns() {
        return towns;
    }

    /** The index of two different towns in a flat array of all pairs. It does not depend on the number of towns. */
    public static int pairIndex(int a, int b) {
        return pairCount(Math.max(a, b)) + Math.min(a, b);
    }

    public static int pairCount(int towns) {
        return towns * (towns - 1) / 2;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Transit transit && Arrays.equals(travellers, transit.travellers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(travellers);
    }

    @FunctionalInterface
    public interface Visitor<E extends Exception> {
        void visit(int a, int b, double travellers) throws E;
    }

    public static final class Draft {
        private double[] travellers = new double[0];
        private int capacity;

        private Draft() {}

        /** Replaces any earlier figure for the pair, in either order. */
        public Draft set(int a, int b, double people) {
            int highest = Math.max(a, b);
            if (a == b || Math.min(a, b) < 0 || highest >= MapLimits.MAX_TOWNS) {
                throw new BadInputException("transit between towns " + a + " and " + b + " is not possible");
            }
            if (!Double.isFinite(people) || people < 0) {
                throw new BadInputException("transit cannot be " + people);
            }
            if (highest >= capacity) {
                capacity = Math.min(2 * highest, MapLimits.MAX_TOWNS);
                travellers = Arrays.copyOf(travellers, pairCount(capacity));
            }
            travellers[pairIndex(a, b)] = Math.abs(people);
            return this;
        }

        public double between(int a, int b) {
            return Math.max(a, b) < capacity ? travellers[pairIndex(a, b)] : 0;
        }

        public Transit build() {
            int used = travellers.length;
            while (used > 0 && travellers[used - 1] == 0) {
                used--;
            }
            int towns = 0;
            while (pairCount(towns) < used) {
                towns++;
            }
            return new Transit(Arrays.copyOf(travellers, pairCount(towns)), towns);
        }
    }
}
