package rectangularia.network.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import rectangularia.network.Link;
import rectangularia.network.Town;

/** Regions, each a web of towns around a capital, with one link between neighbouring regions. */
final class ClusterSketch {
    private static final int CANDIDATES = 20;

    private ClusterSketch() {}

    static Sketch draw(int towns, Random random) {
        int regions = Math.max(2, (int) Math.round(Math.sqrt(towns / 2.5)));
        double inset = 250 / Math.sqrt(regions);
        List<Town> capitals = new ArrayList<>();
        spread(
                capitals,
                regions,
                () -> point(
                        CountryFit.CENTRE_X + (CountryFit.REACH_X - inset) * (2 * random.nextDouble() - 1),
                        CountryFit.CENTRE_Y + (CountryFit.REACH_Y - inset) * (2 * random.nextDouble() - 1)));

        Sketch sketch = new Sketch();
        int[] firsts = new int[regions + 1];
        for (int region = 0; region < regions; region++) {
            Town capital = capitals.get(region);
            List<Town> others = new ArrayList<>(capitals);
            others.remove(region);
            // Less than half way to the next capital, so that regions never overlap.
            double radius = Math.min(inset, 0.43 * clearance(capital, others));
            List<Town> members = new ArrayList<>(List.of(capital));
            spread(members, (towns + region) / regions, () -> within(capital, radius, random));
            for (int member = 0; member < members.size(); member++) {
                sketch.place(members.get(member).x(), members.get(member).y(), member == 0 ? 4 : 1);
            }
            for (Link link : neighbours(members, ClusterSketch::isNearerToBoth)) {
                sketch.link(firsts[region] + link.a(), firsts[region] + link.b());
            }
            firsts[region + 1] = firsts[region] + members.size();
        }
        neighbours(capitals, ClusterSketch::isBetween).forEach(pair -> joinClosest(sketch, firsts, pair));
        return sketch;
    }

    /** Adds points up to the count, each the candidate farthest from the others, which spaces them evenly. */
    private static void spread(List<Town> points, int count, Supplier<Town> candidates) {
        while (points.size() < count) {
            Town best = candidates.get();
            for (int i = 1; i < CANDIDATES; i++) {
                Town candidate = candidates.get();
                if (clearance(candidate, points) > clearance(best, points)) {
                    best = candidate;
                }
            }
            points.add(best);
        }
    }

    private static double clearance(Town point, List<Town> others) {
        return others.stream().mapToDouble(point::kmTo).min().orElse(0);
    }

    private static Town within(Town centre, double radius, Random random) {
        double km = radius * Math.sqrt(random.nextDouble());
        double angle = 2 * Math.PI * random.nextDouble();
        return point(centre.x() + km * StrictMath.cos(angle), centre.y() + km * StrictMath.sin(angle));
    }

    private static Town point(double x, double y) {
        return new Town("", x, y);
    }

    /** The pairs with no other point in the way. Under either rule they are connected and never cross. */
    private static List<Link> neighbours(List<Town> points, InTheWay rule) {
        List<Link> pairs = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            for (int b = a + 1; b < points.size(); b++) {
                Town from = points.get(a);
                Town to = points.get(b);
                if (points.stream().noneMatch(point -> rule.holds(from, point, to))) {
                    pairs.add(new Link(a, b));
                }
            }
        }
        return pairs;
    }

    private interface InTheWay {
        boolean holds(Town from, Town point, Town to);
    }

    /** Gives the relative neighbourhood graph, which is as sparse as a real railway. */
    private static boolean isNearerToBoth(Town from, Town point, Town to) {
        return Math.max(point.kmTo(from), point.kmTo(to)) < from.kmTo(to);
    }

    /** Gives the Gabriel graph, which has more loops. */
    private static boolean isBetween(Town from, Town point, Town to) {
        return (from.x() - point.x()) * (to.x() - point.x()) + (from.y() - point.y()) * (to.y() - point.y()) < 0;
    }

    private static void joinClosest(Sketch sketch, int[] firsts, Link regions) {
        int from = firsts[regions.a()];
        int to = firsts[regions.b()];
        for (int a = firsts[regions.a()]; a < firsts[regions.a() + 1]; a++) {
            for (int b = firsts[regions.b()]; b < firsts[regions.b() + 1]; b++) {
                if (sketch.at(a).kmTo(sketch.at(b)) < sketch.at(from).kmTo(sketch.at(to))) {
                    from = a;
                    to = b;
                }
            }
        }
        sketch.link(from, to);
    }
}
