package rectangularia.server.maps;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;

/** A network, filling a small picture. It holds numbers only, never a user's text, and its colours suit light and dark pages. */
final class Thumbnail {
    private static final int WIDTH = MapLimits.WIDTH_KM;
    private static final int HEIGHT = MapLimits.HEIGHT_KM;
    private static final int MARGIN = 72;

    private final RailMap map;
    private final double scale;
    private final double left;
    private final double top;

    private Thumbnail(RailMap map) {
        this.map = map;
        DoubleSummaryStatistics across =
                map.towns().stream().mapToDouble(Town::x).summaryStatistics();
        DoubleSummaryStatistics down = map.towns().stream().mapToDouble(Town::y).summaryStatistics();
        scale = Math.min(
                (WIDTH - 2 * MARGIN) / (across.getMax() - across.getMin()),
                (HEIGHT - 2 * MARGIN) / (down.getMax() - down.getMin()));
        left = (WIDTH - scale * (across.getMin() + across.getMax())) / 2;
        top = (HEIGHT - scale * (down.getMin() + down.getMax())) / 2;
    }

    static String svg(RailMap map) {
        return new Thumbnail(map).draw();
    }

    private String draw() {
        StringBuilder single = new StringBuilder();
        StringBuilder parallel = new StringBuilder();
        for (int link = 0; link < map.links().size(); link++) {
            Link ends = map.links().get(link);
            (map.parallels(link).size() > 1 ? parallel : single).append('M' + point(ends.a()) + 'L' + point(ends.b()));
        }
        StringBuilder dots = new StringBuilder();
        for (int town = 0; town < map.towns().size(); town++) {
            dots.append('M').append(point(town)).append("h0");
        }
        double line = Math.max(2, Math.min(13, 75 / Math.sqrt(map.towns().size())));
        return String.format(
                Locale.ROOT,
                """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" fill="none" stroke-linecap="round">
                %s%s%s%s</svg>
                """,
                WIDTH,
                HEIGHT,
                path(single, "#3b82cf", line),
                path(parallel, "#3b82cf", 1.9 * line),
                path(dots, "#1b2430", 2.5 * line),
                path(dots, "#fff", 1.6 * line));
    }

    private String point(int number) {
        Town town = map.towns().get(number);
        return Math.round(left + scale * town.x()) + " " + Math.round(top + scale * town.y());
    }

    private static String path(CharSequence steps, String colour, double width) {
        return String.format(Locale.ROOT, "<path stroke=\"%s\" stroke-width=\"%.1f\" d=\"%s\"/>", colour, width, steps);
    }
}
