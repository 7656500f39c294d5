package rectangularia.revenue;

import java.util.Arrays;

/** Numbers of routes. Each is {@code count × 2^exponent}, because a map can have more routes than a double holds. */
final class RouteCounts {
    private static final int EXPONENT_STEP = 256;
    private static final double LARGEST_PLAIN_COUNT = 0x1p256;

    private double[] count;
    private int[] exponent;

    RouteCounts(int capacity) {
        count = new double[capacity];
        exponent = new int[capacity];
    }

    void set(int slot, int number) {
        count[slot] = number;
        exponent[slot] = 0;
    }

    void copy(int slot, RouteCounts source, int sourceSlot) {
        count[slot] = source.count[sourceSlot];
        exponent[slot] = source.exponent[sourceSlot];
    }

    /** Adds to the slot's number, and returns the share of the sum that was added. */
    double add(int slot, RouteCounts source, int sourceSlot) {
        double added = source.count[sourceSlot];
        int shift = source.exponent[sourceSlot] - exponent[slot];
        if (shift < 0) {
            added = Math.scalb(added, shift);
        } else if (shift > 0) {
            count[slot] = Math.scalb(count[slot], -shift);
            exponent[slot] += shift;
        }
        count[slot] += added;
        double share = added / count[slot];
        if (count[slot] > LARGEST_PLAIN_COUNT) {
            count[slot] /= LARGEST_PLAIN_COUNT;
            exponent[slot] += EXPONENT_STEP;
        }
        return share;
    }

    void grow(int capacity) {
        count = Arrays.copyOf(count, capacity);
        exponent = Arrays.copyOf(exponent, capacity);
    }
}
