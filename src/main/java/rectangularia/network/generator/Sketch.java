package rectangularia.network.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.Town;

/** A generated map before its towns have names and travellers. */
final class Sketch {
    private final List<Town> places = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    /**
     * Adds a town, to a tenth of a km, and returns its number.
     *
     * @param size its population against that of an ordinary town
     */
    int place(double x, double y, double size) {
        places.add(new Town("", Math.rint(x * 10) / 10, Math.rint(y * 10) / 10));
        sizes.add(size);
        return places.size() - 1;
    }

    /** @param radius from 0 at the centre to 1 at the margin */
    int placeAround(double turns, double radius, double size) {
        return place(
                CountryFit.CENTRE_X + CountryFit.REACH_X * radius * StrictMath.cos(2 * Math.PI * turns),
                CountryFit.CENTRE_Y + CountryFit.REACH_Y * radius * StrictMath.sin(2 * Math.PI * turns),
                size);
    }

    void link(int a, int b) {
        links.add(new Link(a, b));
    }

    Town at(int town) {
        return places.get(town);
    }

    List<Link> links() {
        return links;
    }

    List<Town> towns(List<String> names) {
        return IntStream.range(0, places.size())
                .mapToObj(town -> new Town(names.get(town), at(town).x(), at(town).y()))
                .toList();
    }

    /** Many small towns and a few large ones, up to five times the size of the smallest. */
    double[] populations(Random random) {
        return sizes.stream()
                .mapToDouble(size -> size / Math.sqrt(0.04 + 0.96 * random.nextDouble()))
                .toArray();
    }
}
