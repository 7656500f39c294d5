package rectangularia.debrief;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import rectangularia.debrief.DebriefReport.ChartAxis;

/** Chooses the two measures that spread the players best. */
final class ChartAxes {
    /** The cap on a gap between two players, in {@link Measure} margins, so that one outlier cannot choose an axis. */
    private static final double FAR = 3;

    private ChartAxes() {}

    /** All the measures, with the best two first. */
    static List<ChartAxis> of(List<Map<Measure, Double>> typical) {
        List<Measure> all = Arrays.stream(Measure.values())
                .filter(measure -> !measure.onlyQualifies())
                .toList();
        List<Measure> best = List.of(Measure.OVER_EARNINGS, Measure.LINKS);
        double widest = 0;
        for (Measure across : all) {
            for (Measure up : all.subList(all.indexOf(across) + 1, all.size())) {
                double spread = spread(across, up, typical);
                if (spread > widest) {
                    widest = spread;
                    best = List.of(across, up);
                }
            }
        }
        return Stream.concat(best.stream(), all.stream())
                .distinct()
                .map(measure -> new ChartAxis(measure.name(), measure.title, measure.unit.name()))
                .toList();
    }

    /** Scores a pair of axes: high if each spreads the players and the two are not correlated. */
    private static double spread(Measure across, Measure up, List<Map<Measure, Double>> typical) {
        double acrossSum = 0;
        double upSum = 0;
        SimpleRegression gaps = new SimpleRegression(false);
        for (Map<Measure, Double> one : typical) {
            for (Map<Measure, Double> other : typical) {
                double acrossGap = gap(across, one, other);
                double upGap = gap(up, one, other);
                acrossSum += Math.abs(acrossGap);
                upSum += Math.abs(upGap);
                gaps.addData(acrossGap, upGap);
            }
        }
        return acrossSum * upSum == 0 ? 0 : acrossSum * upSum * (1.01 - gaps.getRSquare());
    }

    /** 0 if either has no figure. */
    private static double gap(Measure measure, Map<Measure, Double> one, Map<Measure, Double> other) {
        double gap = measure.gap(one.getOrDefault(measure, Double.NaN), other.getOrDefault(measure, Double.NaN));
        return Double.isNaN(gap) ? 0 : Math.max(-FAR, Math.min(FAR, gap));
    }
}
