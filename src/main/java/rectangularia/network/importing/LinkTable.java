package rectangularia.network.importing;

import static rectangularia.network.importing.SourceTable.NO_COLUMN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.files.MapFile;
import rectangularia.network.files.Phrases;
import rectangularia.network.files.Row;
import rectangularia.network.files.Totals;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.support.BadInputException;

/** Reads a table of links. A row that repeats a pair, as another line does, is a parallel link. */
final class LinkTable {
    private static final int MOST_ROWS = 20 * MapLimits.MAX_LINKS;

    private final SourceTable table;
    private final TownTable townTable;
    private final Set<String> named;
    private final PairColumns ends;
    private final int route;
    private final Set<String> routes;
    private final ImportReport report;
    private int listed;

    LinkTable(byte[] bytes, TownTable towns, ImportOptions options, ImportReport report) {
        this.townTable = towns;
        this.report = report;
        Predicate<String> isTown = towns::mayBeTown;
        table = new SourceTable(
                "links",
                MapFile.INFRASTRUCTURE,
                bytes,
                row -> PairColumns.isHeader(row, isTown),
                row -> PairColumns.isData(row, isTown),
                report);

        ColumnPicks picks = new ColumnPicks(table, options, report);
        ends = PairColumns.pick(table, picks, ColumnRole.FROM, ColumnRole.TO, isTown);
        route = picks.pick(
                ColumnRole.ROUTE,
                table.headed("(line|route|linie|ligne)( name)?", "(.* )?(line|route) (id|code|no|number)"));
        if (ends.from() == NO_COLUMN || ends.to() == NO_COLUMN) {
            towns.refuseEmptyIds();
        }
        picks.confirm();
        named = ends.cells(table);
        routes = Routes.choose(offeredRoutes(), options.routes(), report);
    }

    private List<RouteChoice> offeredRoutes() {
        Stream<String> names = route == NO_COLUMN
                ? Stream.of()
                : table.rows().map(this::routeOf).distinct();
        List<RouteChoice> offered = names.limit(MOST_ROWS + 1L)
                .map(name -> new RouteChoice(name, name, "", true))
                .toList();
        Routes.limit(offered.size(), MOST_ROWS, "links", report);
        return offered;
    }

    private String routeOf(Row row) {
        return row.cell(route).isEmpty() ? "unnamed" : row.cell(route);
    }

    /** Every name or id that the links use. */
    Set<String> named() {
        return named;
    }

    List<Link> read(TownIndex towns) {
        Function<String, List<Integer>> finder = towns.finder(named);
        List<Link> links = new ArrayList<>();
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> unplaced = new LinkedHashSet<>();
        Set<String> loops = new LinkedHashSet<>();
        Set<String> ambiguous = new LinkedHashSet<>();
        table.rows()
                .filter(row -> route == NO_COLUMN || routes.contains(routeOf(row)))
                .forEach(row -> {
                    Routes.limit(links.size() + unknown.size(), MOST_ROWS, "links", report);
                    List<String> cells = List.of(row.cell(ends.from()), row.cell(ends.to()));
                    if (cells.stream().map(finder).anyMatch(List::isEmpty)) {
                        if (!Totals.isLabel(row.field(0))) {
                            cells.stream()
                                    .filter(cell -> finder.apply(cell).isEmpty())
                                    .forEach(unknown::add);
                            listed++;
                        }
                        return;
                    }
                    listed++;
                    cells.stream().filter(cell -> finder.apply(cell).size() > 1).forEach(ambiguous::add);
                    Link link = towns.nearest(finder.apply(cells.get(0)), finder.apply(cells.get(1)));
                    List<RealPlace> places =
                            List.of(towns.places().get(link.a()), towns.places().get(link.b()));
                    if (!places.stream().allMatch(RealPlace::isLocated)) {
                        places.stream()
                                .filter(place -> !place.isLocated())
                                .forEach(place -> unplaced.add(place.name()));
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
            townTable.refuseEmptyIds();
            throw new BadInputException(
                    "links: no row joins two towns that have a position. Check the columns from, to and id.");
        }
        int dropped = listed - links.size();
        if (dropped >= Math.min(10, 0.05 * listed)) {
            List<String> at =
                    Stream.of(unknown, unplaced, loops).flatMap(Set::stream).toList();
            report.warn("links: " + Phrases.whole(dropped) + " of " + Phrases.count(listed, "link")
                    + " had to be left out, at " + Phrases.some(at)
                    + ". Check that each end is another town with a position, and the columns from, to and id.");
        }
        return withoutRepeats(links);
    }

    /** If most pairs are listed both ways, the way back is no second link. A one-way loop then keeps its one link. */
    private List<Link> withoutRepeats(List<Link> rows) {
        Map<Link, Integer> counts = new HashMap<>();
        rows.forEach(link -> counts.merge(link, 1, Integer::sum));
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
        for (Link link : rows) {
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
