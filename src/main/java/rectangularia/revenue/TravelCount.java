package rectangularia.revenue;

/** Adds up a {@link Travel}, a bundle of routes at a time. */
final class TravelCount {
    /** Far above the rounding of a route's length, and far below any detour that a map can have. */
    private static final double SAME_LENGTH = 1 + 1e-9;

    private double travellers;
    private double changing;
    private double detouring;

    /** @param lira what the people pay together, which is the km of their shortest path for each */
    void add(double people, double lira, double km, int boardings) {
        travellers += people;
        changing += boardings > 1 ? people : 0;
        detouring += km * people > SAME_LENGTH * lira ? people : 0;
    }

    Travel toTravel(Revenue revenue) {
        return travellers == 0
                ? new Travel(revenue, 0, 0)
                : new Travel(revenue, changing / travellers, detouring / travellers);
    }
}
