package rectangularia.network.importing;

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
    private static final String ROUTE = "(line|route|linie|ligne)( name)?";
    private static final String ROUTE_ID = "(.* )?(line|route) (id|code|no|number)";

    /** Every name or id that the links use. */
    final Set<String> named;

    private final SourceTable table;
    private final TownTable townTable;
    private final PairColumns ends;
    private final Column route;
    private final Set<String> routes;
    private final ImportReport report;
    private final List<Link> links = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final Set<String> unplaced = new LinkedHashSet<>();
    private final Set<String> loops = new LinkedHashSet<>();
    private final Set<String> ambiguous = new LinkedHashSet<>();
    private int listed;

    LinkTable(byte[] bytes, TownTable towns, ImportOptions options, ImportReport report) {
        this.townTable = towns;
        this.report = report;
        Predicate<String> isTown = towns::mayBeTown;
        table = new SourceTable(
                MapFile.INFRASTRUCTURE, bytes, PairColumns.isHeader(isTown), PairColumns.isData(isTown), report);
        ColumnPicks picks = new ColumnPicks(table, options, report);
        ends = PairColumns.pick(table, picks, ColumnRole.FROM, ColumnRole.TO, isTown);
        route = picks.pick(ColumnRole.ROUTE, table.headed(ROUTE), table.headed(ROUTE_ID));
        if (!ends.from().exists() || !ends.to().exists()) {
            towns.refuseEmptyIds();
        }
        picks.confirm();
        named = ends.cells(table);
        Stream<String> names = route.exists() ? table.rows().map(this::routeOf).distinct() : Stream.of();
        List<RouteChoice> offered = names.limit(MOST_ROWS + 1L)
                .map(name -> new RouteChoice(name, name, "", true))
                .toList();
        Routes.limit(offered.size(), MOST_ROWS, "links", report);
        routes = Routes.choose(offered, options.routes(), report);
    }

    private String routeOf(Row row) {
        return route.in(row).isEmpty() ? "unnamed" : route.in(row);
    }

    List<Link> read(TownIndex towns) {
        Function<String, List<Integer>> finder = towns.finder(named);
        table.rows()
                .filter(row -> !route.exists() || routes.contains(routeOf(row)))
                .forEach(row -> read(row, towns, finder));
        report.note("Left out the links of %s that the table of towns lacks", "town", unknown);
        report.note("Left out the links of %s with no position", "town", unplaced);
        report.note("Left out links from a town to itself, at %s", "town", loops);
        report.note("Linked the nearest town of that name, for %s that several share", "name", ambiguous);
        if (links.isEmpty() && !unplaced.isEmpty()) {
            throw new BadInputException(
                    "towns: the links need a position for " + Phrases.some(List.copyOf(unplaced)) + ".");
        } else if (links.isEmpty()) {
            townTable.refuseEmptyIds();
            throw table.refusal("no row joins two towns that have a position. Check the columns from, to and id.");
        }
        int dropped = listed - links.size();
        if (dropped >= Math.min(10, 0.05 * listed)) {
            List<String> at =
                    Stream.of(unknown, unplaced, loops).flatMap(Set::stream).toList();
            report.warn(
                    "Left out " + Phrases.whole(dropped) + " of " + Phrases.count(listed, "link")
                            + ". Check the ids and positions of %s",
                    "town",
                    at);
        }
        return withoutRepeats();
    }

    private void read(Row row, TownIndex towns, Function<String, List<Integer>> finder) {
        Routes.limit(links.size() + unknown.size(), MOST_ROWS, "links", report);
        List<List<Integer>> found = ends.in(row).stream().map(finder).toList();
        if (found.contains(List.of()) && Totals.isLabel(row.field(0))) {
            return;
        }
        listed++;
        ends.in(row).stream().filter(cell -> finder.apply(cell).isEmpty()).forEach(unknown::add);
        if (!found.contains(List.of())) {
            ends.in(row).stream().filter(cell -> finder.apply(cell).size() > 1).forEach(ambiguous::add);
            Link link = towns.nearest(found.get(0), found.get(1));
            RealPlace from = towns.places.get(link.a());
            RealPlace to = towns.places.get(link.b());
            if (!from.isLocated() || !to.isLocated()) {
                Stream.of(from, to).filter(place -> !place.isLocated()).forEach(place -> unplaced.add(place.name()));
            } else if (link.a() == link.b()) {
                loops.add(from.name());
            } else {
                links.add(link);
            }
        }
    }

    /** If most pairs are listed both ways, the way back is no second link. A one-way loop then keeps its one link. */
    private List<Link> withoutRepeats() {
        Map<Link, Integer> counts = new HashMap<>();
        links.forEach(link -> counts.merge(link, 1, Integer::sum));
        Function<Link, Integer> back = link -> counts.getOrDefault(new Link(link.b(), link.a()), 0);
        long twoWay =
                counts.keySet().stream().filter(link -> back.apply(link) > 0).count() / 2;
        Map<Set<Integer>, Integer> seen = new HashMap<>();
        Function<Link, Integer> number = link -> seen.merge(Set.of(link.a(), link.b()), 1, Integer::sum);
        if (2 * twoWay > counts.size() - twoWay) {
            report.note("The links are listed in both directions, so each way there and back became one link.");
            links.removeIf(link -> number.apply(link) > Math.max(counts.getOrDefault(link, 0), back.apply(link)));
            seen.clear();
        }
        int all = links.size();
        if (links.removeIf(link -> number.apply(link) > MapLimits.MAX_OWNERS)) {
            report.note("Left out " + Phrases.count(all - links.size(), "parallel link") + " past the "
                    + MapLimits.MAX_OWNERS + " that can have owners.");
        }
        return links;
    }
}
