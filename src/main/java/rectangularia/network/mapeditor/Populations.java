package rectangularia.network.mapeditor;

import java.util.Arrays;
import java.util.stream.IntStream;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;
import rectangularia.network.generator.Gravity;

/** The three files hold no populations, so they are worked out backwards from the travellers. */
final class Populations {
    private static final double MEAN = 100_000;
    private static final int MOST_ROUNDS = 40;

    /** Large maps get fewer rounds, so that opening one stays quick. */
    private static final int MOST_PAIRS_IN_ALL = 10_000_000;

    /** So many that the model's rounding to whole people does not show. */
    private static final double FINE_TOTAL = 1e14;

    private Populations() {}

    /** Populations with which the gravity model gives each town about the share of travellers that it has. */
    static double[] estimate(RailMap map) {
        int towns = map.towns().size();
        double[] wanted =
                IntStream.range(0, towns).mapToDouble(map.transit()::at).toArray();
        double[] populations = new double[towns];
        Arrays.fill(populations, MEAN);
        if (map.transit().towns() == 0) {
            return populations;
        }
        int rounds = Math.min(MOST_ROUNDS, MOST_PAIRS_IN_ALL / Transit.pairCount(towns));
        for (int round = 0; round < rounds; round++) {
            Transit model = Gravity.travellers(map.towns(), populations, FINE_TOTAL);
            for (int town = 0; town < towns; town++) {
                // Half a step, because both ends of each journey are being corrected.
                populations[town] *= Math.sqrt(wanted[town] / Math.max(1, model.at(town)));
            }
            double scale = MEAN * towns / Arrays.stream(populations).sum();
            Arrays.setAll(populations, town -> scale * populations[town]);
        }
        return Arrays.stream(populations).map(Math::rint).toArray();
    }
}
