package rectangularia.revenue;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The journeys that one search is for, and the bundles of routes by which they end. */
final class Arrivals {
    private final double[] travellers;
    private final double[] fares;
    private final RouteCounts routes;
    /** 1 for a town that is expected and not yet reached. A number, so that counting takes no branch. */
    private final int[] awaited;

    private int awaitedCount;

    private int[] town;
    private int[] bundle;
    private double[] km;
    /** An arrival's share of the routes to its town, up to and including its own. */
    private double[] share;

    private int size;

    Arrivals(int towns) {
        travellers = new double[towns];
        fares = new double[towns];
        routes = new RouteCounts(towns);
        awaited = new int[towns];
        town = new int[towns];
        bundle = new int[towns];
        km = new double[towns];
        share = new double[towns];
    }

    void expect(int destination, double people, double fare) {
        travellers[destination] = people;
        fares[destination] = people * fare;
        routes.set(destination, 0);
        awaited[destination] = 1;
        awaitedCount++;
    }

    boolean areAllIn() {
        return awaitedCount == 0;
    }

    /** Takes in a bundle of the cheapest routes to a town, if anyone is going there. */
    void add(int destination, RouteBundles bundles, int arriving, double routeKm) {
        if (travellers[destination] == 0) {
            return;
        }
        if (size == town.length) {
            town = Arrays.copyOf(town, 2 * size);
            bundle = Arrays.copyOf(bundle, 2 * size);
            km = Arrays.copyOf(km, 2 * size);
            share = Arrays.copyOf(share, 2 * size);
        }
        town[size] = destination;
        bundle[size] = arriving;
        km[size] = routeKm;
        share[size++] = routes.add(destination, bundles.routes, arriving);
        awaitedCount -= awaited[destination];
        awaited[destination] = 0;
    }

    /**
     * Shares each journey's travellers and fares equally among its routes. It works from the last arrival to the
     * first, and each takes its share of what is left, so nothing is lost to rounding.
     */
    void moveOnto(RouteBundles bundles, @Nullable TravelCount count) {
        while (size > 0) {
            int destination = town[--size];
            double people = share[size] * travellers[destination];
            double lira = share[size] * fares[destination];
            travellers[destination] -= people;
            fares[destination] -= lira;
            bundles.load(bundle[size], lira / km[size], people);
            if (count != null) {
                count.add(people, lira, km[size], bundles.boardings(bundle[size]));
            }
        }
    }
}
