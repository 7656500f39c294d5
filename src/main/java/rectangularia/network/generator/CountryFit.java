package rectangularia.network.generator;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import rectangularia.network.MapLimits;
import rectangularia.network.Town;

/** Moves and scales towns, in true proportions, until they fill the country up to its margin. */
public final class CountryFit {
    static final double CENTRE_X = MapLimits.WIDTH_KM / 2.0;
    static final double CENTRE_Y = MapLimits.HEIGHT_KM / 2.0;

    /** From the centre to the margin, which leaves room for labels. */
    static final double REACH_X = CENTRE_X - 56;

    static final double REACH_Y = CENTRE_Y - 48;

    private CountryFit() {}

    /** The towns in the same order, to a hundredth of a km. If all lie at one point, that becomes the centre. */
    public static List<Town> fit(List<Town> towns) {
        DoubleSummaryStatistics xs = towns.stream().mapToDouble(Town::x).summaryStatistics();
        DoubleSummaryStatistics ys = towns.stream().mapToDouble(Town::y).summaryStatistics();
        double most = Math.min(2 * REACH_X / (xs.getMax() - xs.getMin()), 2 * REACH_Y / (ys.getMax() - ys.getMin()));
        double scale = Double.isFinite(most) ? most : 1;
        return towns.stream()
                .map(town -> new Town(
                        town.name(), place(town.x(), xs, scale, CENTRE_X), place(town.y(), ys, scale, CENTRE_Y)))
                .toList();
    }

    private static double place(double value, DoubleSummaryStatistics all, double scale, double centre) {
        return Math.rint(100 * (centre + scale * (value - (all.getMin() + all.getMax()) / 2))) / 100;
    }
}
