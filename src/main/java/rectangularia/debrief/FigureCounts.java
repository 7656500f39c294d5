package rectangularia.debrief;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How often each figure of a measure was seen. Figures are rounded, so its size does not grow with the games. */
final class FigureCounts {
    private final NavigableMap<Double, Integer> counts = new TreeMap<>();
    private int total;

    void add(double figure, int times) {
        counts.merge(figure, times, Integer::sum);
        total += times;
    }

    void addAll(FigureCounts more) {
        more.counts.forEach(this::add);
    }

    int total() {
        return total;
    }

    double mean() {
        return counts.entrySet().stream()
                        .mapToDouble(each -> each.getKey() * each.getValue())
                        .sum()
                / total;
    }

    /** The lower one of two in the middle, so it is the figure of a real game. NaN if there is none. */
    double median() {
        int left = (total + 1) / 2;
        for (Map.Entry<Double, Integer> each : counts.entrySet()) {
            left -= each.getValue();
            if (left <= 0) {
                return each.getKey();
            }
        }
        return Double.NaN;
    }
}
