package rectangularia.network.importing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReader;
import rectangularia.network.files.MapWriter;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Totals;
import rectangularia.network.files.TownNames;
import rectangularia.network.generator.CountryFit;
import rectangularia.network.generator.Gravity;
import rectangularia.support.BadInputException;

/** The linked places of a source, projected onto the country, before they have travellers. */
final class RealNetwork {
    /** Five hundred default increments: one raise matters, and bidding a link up to its worth takes few. */
    private static final double TEN_YEAR_FARES_A_LINK = 5e6;

    /** Holds a whole game below a million increments, however large the network. */
    private static final double MOST_TEN_YEAR_FARES = 5e9;

    private static final double NUDGE_KM = 0.5;

    /** A station gets a warning if it is this many times as far from the middle as the 80th percentile. */
    private static final int FAR = 6;

    private final int[] sources;

    private final List<Town> towns;
    private final List<Link> links;
    private final ImportReport report;

    /** @param joins between the places, by their index */
    RealNetwork(List<RealPlace> places, Axes axes, List<Link> joins, ImportReport report) {
        this.report = report;
        sources = joins.stream()
                .flatMapToInt(link -> IntStream.of(link.a(), link.b()))
                .distinct()
                .sorted()
                .toArray();
        if (sources.length > MapLimits.MAX_TOWNS || joins.size() > MapLimits.MAX_LINKS) {
            throw Routes.tooLarge(
                    Phrases.count(sources.length, "station") + " and " + Phrases.count(joins.size(), "link"), report);
        }
        List<String> unlinked = IntStream.range(0, places.size())
                .filter(place ->
                        numberOf(place) < 0 && !Totals.isLabel(places.get(place).name()))
                .mapToObj(place -> places.get(place).name())
                .toList();
        report.note("Left out %s with no link", "town", unlinked);
        List<RealPlace> linked = Arrays.stream(sources).mapToObj(places::get).toList();
        warnOfStrays(linked, axes);
        towns = apart(uniquelyNamed(CountryFit.fit(onPlane(linked, axes))));
        links = joins.stream()
                .map(link -> new Link(numberOf(link.a()), numberOf(link.b())))
                .toList();
    }

    private void warnOfStrays(List<RealPlace> places, Axes axes) {
        RealPlace middle = RealPlace.middleOf(places);
        ToDoubleFunction<RealPlace> away = place -> place.distanceTo(middle, axes);
        List<RealPlace> farFirst = new ArrayList<>(places);
        farFirst.sort(Comparator.comparingDouble(away).reversed());
        double usual = away.applyAsDouble(farFirst.get(Math.max(1, places.size() / 5)));
        farFirst.removeIf(place -> usual == 0 || away.applyAsDouble(place) <= FAR * usual);
        List<String> strays = farFirst.stream().map(RealPlace::name).toList();
        report.warn("The map is squeezed. Check the position of %s far from the rest", "station", strays);
    }

    private static List<Town> onPlane(List<RealPlace> places, Axes axes) {
        return axes == Axes.DEGREES
                ? Globe.project(places)
                : places.stream()
                        .map(place -> new Town(place.name(), place.x(), axes == Axes.Y_UP ? -place.y() : place.y()))
                        .toList();
    }

    private List<Town> uniquelyNamed(List<Town> placed) {
        Set<String> given =
                placed.stream().map(town -> TownIndex.key(plain(town.name()))).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> renamed = new ArrayList<>();
        List<Town> named = new ArrayList<>();
        for (Town town : placed) {
            String plain = plain(town.name());
            String name = plain;
            if (!taken.add(TownIndex.key(name))) {
                for (int number = 2; !given.add(TownIndex.key(name)); number++) {
                    name = plain + " (" + number + ")";
                }
                renamed.add(name);
            }
            named.add(new Town(name, town.x(), town.y()));
        }
        report.note("Numbered %s whose name another has", "town", renamed);
        return named;
    }

    /** On one line, without what the map's reader takes for a comment or for damage, and with room for a number. */
    private static String plain(String name) {
        String plain = name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}\\uFFFD]+", " ")
                .replace(" # ", " #")
                .strip();
        int longest = TownNames.LONGEST_NAME / 2 - 4;
        if (plain.codePointCount(0, plain.length()) > longest) {
            plain = plain.substring(0, plain.offsetByCodePoints(0, longest)).strip();
        }
        return plain.isEmpty() ? "Unnamed" : plain;
    }

    /** A link needs a length, so a town at the same point as another is moved, along a spiral. */
    private List<Town> apart(List<Town> placed) {
        Set<List<Double>> taken = new HashSet<>();
        List<String> moved = new ArrayList<>();
        List<Town> separate = new ArrayList<>();
        for (Town town : placed) {
            double x = town.x();
            double y = town.y();
            for (int step = 1; !taken.add(List.of(x, y)); step++) {
                x = Math.rint(100 * (town.x() + NUDGE_KM * Math.sqrt(step) * StrictMath.cos(step))) / 100;
                y = Math.rint(100 * (town.y() + NUDGE_KM * Math.sqrt(step) * StrictMath.sin(step))) / 100;
            }
            if (x != town.x() || y != town.y()) {
                moved.add(town.name());
            }
            separate.add(new Town(town.name(), x, y));
        }
        report.note("Moved %s a little, off the point of another", "town", moved);
        return separate;
    }

    /** Negative for a place that was left out. */
    int numberOf(int place) {
        return Arrays.binarySearch(sources, place);
    }

    int linksAt(int place) {
        return (int)
                links.stream().filter(link -> link.touches(numberOf(place))).count();
    }

    /** @param basis what stands for population, for the report */
    ImportedMap withGravity(String name, IntToDoubleFunction populationOfPlace, String basis) {
        double[] populations =
                Arrays.stream(sources).mapToDouble(populationOfPlace).toArray();
        double trialFares =
                10 * new RailMap(name, towns, links, Gravity.travellers(towns, populations, 1e12)).annualFares();
        if (trialFares == 0) {
            throw new BadInputException(
                    "Nobody would travel, because no two towns on one line have a population. Choose another column, or none.");
        }
        double travellers =
                Math.rint(1e12 * Math.min(MOST_TEN_YEAR_FARES, TEN_YEAR_FARES_A_LINK * links.size()) / trialFares);
        report.note("Made up about " + Phrases.whole(Math.round(travellers))
                + " travellers a year with the gravity model, from " + basis + ".");
        return new ImportedMap(
                check(name, Gravity.travellers(towns, populations, travellers)),
                Arrays.stream(populations).boxed().toList());
    }

    ImportedMap withTravellers(String name, Transit transit) {
        return new ImportedMap(check(name, transit), List.of());
    }

    /**
     * Writes the clean files and reads them back, so that the map and its warnings are those that its files will give.
     */
    private CheckedMap check(String name, Transit transit) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            MapWriter.writeZip(new RailMap(name, towns, links, transit), zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CheckedMap read = MapReader.readZip(name, zip.toByteArray());
        read.warnings().forEach(report.findings::warn);
        return new CheckedMap(read.map(), report.findings.warnings());
    }
}
