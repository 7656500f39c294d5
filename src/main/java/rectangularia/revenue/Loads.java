package rectangularia.revenue;

import rectangularia.network.RailMap;

/** The fares and passengers of each link in a year, summed over the journeys so far. */
final class Loads {
    private final double[] liraPerKm;
    private final double[] passengers;

    Loads(int links) {
        liraPerKm = new double[links];
        passengers = new double[links];
    }

    void add(int link, double lira, double people) {
        liraPerKm[link] += lira;
        passengers[link] += people;
    }

    void add(Loads more) {
        for (int link = 0; link < liraPerKm.length; link++) {
            add(link, more.liraPerKm[link], more.passengers[link]);
        }
    }

    /** Taking journeys off a link can leave a rounding error below zero, which is dropped here. */
    Revenue toRevenue(RailMap map, Ownership ownership) {
        double[] lira = new double[liraPerKm.length];
        double[] people = new double[lira.length];
        for (int link = 0; link < lira.length; link++) {
            lira[link] = Math.max(0, liraPerKm[link] * map.km(link));
            people[link] = Math.max(0, passengers[link]);
        }
        return new Revenue(ownership, lira, people);
    }
}
