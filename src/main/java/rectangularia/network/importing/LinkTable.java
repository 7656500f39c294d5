package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Totals;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.support.BadInputException;

/** Reads a table of links. A row that repeats a pair, as another line does, is a parallel link. */
final class LinkTable {
    private static final int MOST_ROWS = 20 * MapLimits.MAX_LINKS;

    private final SourceTable table;
    private final Map<Integer, Set<String>> townKeys;
    private final PairColumns ends;
    private final int route;
    private final Set<String> routes;
    private final ImportReport report;

    /** @param townKeys as {@link TownTable#possibleKeys} gives them */
    LinkTable(byte[] bytes, Map<Integer, Set<String>> townKeys, ImportOptions options, ImportReport report) {
        this.townKeys = townKeys;
        this.report = report;
        Predicate<String> isTown = cell -> {
            String key = TownIndex.key(cell);
            return townKeys.values().stream().anyMatch(keys -> keys.contains(key));
        };
        table = new SourceTable(
                "links",
                MapFile.INFRASTRUCTURE,
                bytes,
                row -> PairColumns.isHeader(row, isTown),
                row -> PairColumns.isData(row, isTown));
        ColumnPicks picks = new ColumnPicks(table, options, report);
        ends = PairColumns.pick(table, picks, ColumnRole.FROM, ColumnRole.TO, isTown);
        route = picks.pick(
                ColumnRole.ROUTE,
                table.headed("(line|route|linie|ligne)( name)?", "(.* )?(line|route) (id|code|no|number)"));
        picks.confirm();
        routes = Routes.choose(offeredRoutes(), options.routes(), report);
    }

    private List<RouteChoice> offeredRoutes() {
        Set<String> names = new LinkedHashSet<>();
        if (route != NO_COLUMN) {
            table.forEachRow(row -> {
                if (names.add(routeOf(row)) && names.size() > MOST_ROWS) {
                    throw Routes.tooLarge("more than " + Phrases.whole(MOST_ROWS) + " links", report);
                }
            });
        }
        return names.stream().map(name -> new RouteChoice(name, name, "", true)).toList();
    }

    private String routeOf(TableRow row) {
        return row.cell(route).isEmpty() ? "unnamed" : row.cell(route);
    }

    /** The column of the towns' table that holds most of the ends. */
    int idColumn() {
        List<String> keys = ends.examples(table).stream().map(TownIndex::key).toList();
        Comparator<Integer> mostEnds = Comparator.comparingLong(column -> -keys.stream()
                .filter(townKeys.getOrDefault(column, Set.of())::contains)
                .count());
        return townKeys.keySet().stream().min(mostEnds).orElse(NO_COLUMN);
    }

    List<Link> read(TownIndex towns) {
        Function<String, List<Integer>> finder = towns.finder(ends.examples(table));
        List<Link> links = new ArrayList<>();
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> unplaced = new LinkedHashSet<>();
        Set<String> loops = new LinkedHashSet<>();
        Set<String> ambiguous = new LinkedHashSet<>();
        table.forEachRow(row -> {
            if (route != NO_COLUMN && !routes.contains(routeOf(row))) {
                return;
            }
            if (links.size() + unknown.size() > MOST_ROWS) {
                throw Routes.tooLarge("more than " + Phrases.whole(MOST_ROWS) + " links", report);
            }
            List<String> cells = List.of(row.cell(ends.from()), row.cell(ends.to()));
            if (cells.stream().map(finder).anyMatch(List::isEmpty)) {
                if (!Totals.isLabel(row.filled().get(0))) {
                    cells.stream().filter(cell -> finder.apply(cell).isEmpty()).forEach(unknown::add);
                }
                return;
            }
            cells.stream().filter(cell -> finder.apply(cell).size() > 1).forEach(ambiguous::add);
            Link link = towns.nearest(finder.apply(cells.get(0)), finder.apply(cells.get(1)));
            List<RealPlace> places =
                    List.of(towns.places().get(link.a()), towns.places().get(link.b()));
            if (!places.stream().allMatch(RealPlace::isLocated)) {
                places.stream().filter(place -> !place.isLocated()).forEach(place -> unplaced.add(place.name()));
            } else if (link.a() == link.b()) {
                loops.add(places.get(0).name());
            } else {
                links.add(link);
            }
        });
        report.note("Left out the links of %s that the table of towns lacks", "town", unknown);
        report.note("Left out the links of %s with no position", "town", unplaced);
        report.note("Left out links from a town to itself, at %s", "town", loops);
        report.note("Linked the nearest town of that name, for %s that several share", "name", ambiguous);
        if (links.isEmpty()) {
            throw new BadInputException(
                    "links: no row joins two towns that have a position. Check the columns from, to and id.");
        }
        return withoutRepeats(links);
    }

    /** If most pairs are listed both ways, the way back is no second link. A one-way loop then keeps its one link. */
    private List<Link> withoutRepeats(List<Link> listed) {
        Map<Link, Integer> counts = new HashMap<>();
        listed.forEach(link -> counts.merge(link, 1, Integer::sum));
        long twoWay = counts.keySet().stream()
                        .filter(link -> counts.containsKey(new Link(link.b(), link.a())))
                        .count()
                / 2;
        boolean mirrored = 2 * twoWay > counts.size() - twoWay;
        if (mirrored) {
            report.note("The links are listed in both directions, so each way there and back became one link.");
        }
        List<Link> links = new ArrayList<>();
        Map<Link, Integer> kept = new HashMap<>();
        int excess = 0;
        for (Link link : listed) {
            int there = counts.getOrDefault(link, 0);
            int back = counts.getOrDefault(new Link(link.b(), link.a()), 0);
            int number =
                    kept.merge(new Link(Math.min(link.a(), link.b()), Math.max(link.a(), link.b())), 1, Integer::sum);
            if (!mirrored || number <= Math.max(there, back)) {
                if (number <= MapLimits.MAX_OWNERS) {
                    links.add(link);
                } else {
                    excess++;
                }
            }
        }
        if (excess > 0) {
            report.note("Left out " + Phrases.count(excess, "parallel link") + " past the " + MapLimits.MAX_OWNERS
                    + " that can have owners.");
        }
        return links;
    }
}
