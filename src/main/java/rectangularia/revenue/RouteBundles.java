package rectangularia.revenue;

import java.util.Arrays;

/**
 * Tied routes, counted and never listed. A bundle is all the cheapest routes to one place that have the same
 * number of changes, and so the same length. A step leads from an earlier bundle to a later one.
 */
final class RouteBundles {
    static final int CHANGE = -1;
    static final int ARRIVAL = -2;

    /** A count is {@code routes × 2^exponent}, because a large map can have more routes than a double holds. */
    private static final int EXPONENT_STEP = 256;

    private static final double LARGEST_PLAIN_COUNT = 0x1p256;

    private int[] changes = new int[64];
    private double[] routes = new double[64];
    private int[] exponent = new int[64];
    private double[] liraPerKm = new double[64];
    private double[] passengers = new double[64];
    private int size;
    private int opened;

    private int[] stepFrom = new int[64];
    private int[] stepTo = new int[64];
    private int[] stepLink = new int[64];
    private int steps;

    void clear() {
        size = 0;
        steps = 0;
    }

    int size() {
        return size;
    }

    /** Begins the bundles of a new place. */
    int open() {
        opened = size;
        return opened;
    }

    void addOrigin() {
        int origin = bundleWith(0);
        routes[origin] = 1;
    }

    /** Leads a range of bundles to the open place, by a link, a {@link #CHANGE} or an {@link #ARRIVAL}. */
    void extend(int first, int end, int link) {
        for (int from = first; from < end; from++) {
            int to = bundleWith(changes[from] + (link == CHANGE ? 1 : 0));
            int common = Math.max(exponent[from], exponent[to]);
            routes[to] = scaled(to, common) + scaled(from, common);
            exponent[to] = common;
            if (routes[to] > LARGEST_PLAIN_COUNT) {
                routes[to] /= LARGEST_PLAIN_COUNT;
                exponent[to] += EXPONENT_STEP;
            }
            addStep(from, to, link);
        }
    }

    /** Shares one journey's travellers and fares equally among the routes of the bundles from {@code first} on. */
    void load(int first, double travellers, double fares, double cost, double penalty) {
        int common = 0;
        for (int bundle = first; bundle < size; bundle++) {
            common = Math.max(common, exponent[bundle]);
        }
        double total = 0;
        for (int bundle = first; bundle < size; bundle++) {
            total += scaled(bundle, common);
        }
        for (int bundle = first; bundle < size; bundle++) {
            double share = scaled(bundle, common) / total;
            passengers[bundle] = share * travellers;
            liraPerKm[bundle] = share * fares / (cost - penalty * changes[bundle]);
        }
    }

    /** Carries every load back to the origin, crediting each link on the way. */
    void flowBack(double[] linkLiraPerKm, double[] linkPassengers) {
        for (int step = steps - 1; step >= 0; step--) {
            int from = stepFrom[step];
            int to = stepTo[step];
            double share = scaled(from, exponent[to]) / routes[to];
            double lira = share * liraPerKm[to];
            double people = share * passengers[to];
            liraPerKm[from] += lira;
            passengers[from] += people;
            if (stepLink[step] >= 0) {
                linkLiraPerKm[stepLink[step]] += lira;
                linkPassengers[stepLink[step]] += people;
            }
        }
    }

    private double scaled(int bundle, int toExponent) {
        int shift = exponent[bundle] - toExponent;
        return shift == 0 ? routes[bundle] : Math.scalb(routes[bundle], shift);
    }

    private int bundleWith(int changeCount) {
        for (int bundle = opened; bundle < size; bundle++) {
            if (changes[bundle] == changeCount) {
                return bundle;
            }
        }
        if (size == changes.length) {
            changes = Arrays.copyOf(changes, 2 * size);
            routes = Arrays.copyOf(routes, 2 * size);
            exponent = Arrays.copyOf(exponent, 2 * size);
            liraPerKm = Arrays.copyOf(liraPerKm, 2 * size);
            passengers = Arrays.copyOf(passengers, 2 * size);
        }
        changes[size] = changeCount;
        routes[size] = 0;
        exponent[size] = 0;
        liraPerKm[size] = 0;
        passengers[size] = 0;
        return size++;
    }

    private void addStep(int from, int to, int link) {
        if (steps == stepFrom.length) {
            stepFrom = Arrays.copyOf(stepFrom, 2 * steps);
            stepTo = Arrays.copyOf(stepTo, 2 * steps);
            stepLink = Arrays.copyOf(stepLink, 2 * steps);
        }
        stepFrom[steps] = from;
        stepTo[steps] = to;
        stepLink[steps++] = link;
    }
}
