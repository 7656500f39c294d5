package rectangularia.network.generator;

import java.util.List;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/** Travel between two towns grows with both populations and falls with distance to the power 1.5. */
public final class Gravity {
    /** Keeps a generated map's ten-year revenue near 10^10 lira at every size. */
    public static final double TRAVELLERS_A_YEAR = 3_000_000;

    /** Added to every distance, so that close neighbours do not take all the travellers. */
    private static final double SOFTENING_KM = 60;

    private Gravity() {}

    /**
     * Shares a year's travellers among the pairs, in whole people. Nobody travels unless two towns are inhabited.
     *
     * @param populations one for each town, of which only the proportions matter
     */
    public static Transit travellers(List<Town> towns, double[] populations, double travellersAYear) {
        double[] pull = new double[Transit.pairCount(towns.size())];
        double total = 0;
        for (int a = 0; a < towns.size(); a++) {
            for (int b = 0; b < a; b++) {
                double km = SOFTENING_KM + towns.get(a).kmTo(towns.get(b));
                pull[Transit.pairIndex(a, b)] = populations[a] * populations[b] / (km * Math.sqrt(km));
                total += pull[Transit.pairIndex(a, b)];
            }
        }
        Transit.Draft transit = Transit.builder();
        for (int a = 0; a < towns.size() && total > 0; a++) {
            for (int b = 0; b < a; b++) {
                transit.set(a, b, Math.rint(travellersAYear * pull[Transit.pairIndex(a, b)] / total));
            }
        }
        return transit.build();
    }
}
