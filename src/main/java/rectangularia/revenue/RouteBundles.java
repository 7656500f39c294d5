package rectangularia.revenue;

import java.util.Arrays;

/**
 * The routes of one search, counted and never listed. A bundle is all the cheapest routes to one platform that have the
 * same number of boardings, and so the same length.
 *
 * <p>A step extends the routes of one bundle by a ride, into another bundle. Steps are numbered as they are taken, and
 * a bundle has the same number as its first step. Loads flow back through the steps in reverse order, and each step
 * takes its share of what the later ones left.
 */
final class RouteBundles {
    /** The bundle in which every search starts. It holds one route, which has no links yet. */
    static final int ORIGIN = 0;

    final RouteCounts routes;
    private int[] boardings;
    /** The bundle of the same platform that was made before this one, or the origin if there is none. */
    private int[] sibling;

    private double[] liraPerKm;
    private double[] passengers;

    private int[] stepFrom;
    private int[] stepTo;
    private int[] stepRide;
    private double[] stepShare;
    private int steps;

    RouteBundles(int capacity) {
        routes = new RouteCounts(capacity);
        boardings = new int[capacity];
        sibling = new int[capacity];
        liraPerKm = new double[capacity];
        passengers = new double[capacity];
        stepFrom = new int[capacity];
        stepTo = new int[capacity];
        stepRide = new int[capacity];
        stepShare = new double[capacity];
    }

    /** Leaves only the origin. */
    void clear() {
        steps = 1;
        routes.set(ORIGIN, 1);
    }

    /** How many trains the bundle's routes take: one more than their changes. */
    int boardings(int bundle) {
        return boardings[bundle];
    }

    /** One of the rides by which the bundle reaches its platform. */
    int lastRide(int bundle) {
        return stepRide[bundle];
    }

    /** Extends a bundle's routes by a ride, and returns the new bundle that holds them. */
    int extend(int from, int ride, int boarded, int elder) {
        int bundle = step(from, ride, steps, 1);
        routes.copy(bundle, routes, from);
        boardings[bundle] = boarded;
        sibling[bundle] = elder;
        return bundle;
    }

    /** Extends a bundle's routes by a ride into {@code newest} or a sibling. False if none has as many boardings. */
    boolean merge(int from, int ride, int boarded, int newest) {
        for (int to = newest; to != ORIGIN; to = sibling[to]) {
            if (boardings[to] == boarded) {
                step(from, ride, to, routes.add(to, routes, from));
                return true;
            }
        }
        return false;
    }

    void load(int bundle, double lira, double people) {
        liraPerKm[bundle] += lira;
        passengers[bundle] += people;
    }

    /** Carries every load back to the origin, crediting each link on the way. This leaves the bundles empty. */
    void flowBack(int[] rideLink, Loads links) {
        for (int step = steps - 1; step > ORIGIN; step--) {
            int to = stepTo[step];
            double lira = stepShare[step] * liraPerKm[to];
            double people = stepShare[step] * passengers[to];
            load(to, -lira, -people);
            load(stepFrom[step], lira, people);
            links.add(rideLink[stepRide[step]], lira, people);
        }
    }

    private int step(int from, int ride, int to, double share) {
        if (steps == stepFrom.length) {
            grow(2 * steps);
        }
        stepFrom[steps] = from;
        stepTo[steps] = to;
        stepRide[steps] = ride;
        stepShare[steps] = share;
        return steps++;
    }

    private void grow(int capacity) {
        routes.grow(capacity);
        boardings = Arrays.copyOf(boardings, capacity);
        sibling = Arrays.copyOf(sibling, capacity);
        liraPerKm = Arrays.copyOf(liraPerKm, capacity);
        passengers = Arrays.copyOf(passengers, capacity);
        stepFrom = Arrays.copyOf(stepFrom, capacity);
        stepTo = Arrays.copyOf(stepTo, capacity);
        stepRide = Arrays.copyOf(stepRide, capacity);
        stepShare = Arrays.copyOf(stepShare, capacity);
    }
}
