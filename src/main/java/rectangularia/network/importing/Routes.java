package rectangularia.network.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.support.BadInputException;

/** Picks among the routes of a feed or of a table of links. */
final class Routes {
    private static final int MOST_LISTED = 30;
    private static final int MOST_ROUTES = 100_000;
    private static final Set<String> ON_RAILS = Set.of("rail", "metro", "tram", "monorail", "funicular");

    private Routes() {}

    /** The ids of a feed's chosen routes. Whatever runs on rails is chosen by default. */
    static Set<String> ofFeed(FeedFiles files, List<String> wanted, ImportReport report) throws IOException {
        List<RouteChoice> offered = new ArrayList<>();
        files.forEachRow("routes.txt", "route_id route_type route_short_name? route_long_name?", row -> {
            if (offered.size() == MOST_ROUTES) {
                throw new BadInputException(
                        "The feed has more than " + Phrases.whole(MOST_ROUTES) + " routes. Use a smaller one.");
            }
            Set<String> names = new LinkedHashSet<>(List.of(row.cell(2), row.cell(3)));
            names.remove("");
            String name = names.isEmpty() ? row.cell(0) : String.join(": ", names);
            String kind = kindOf(row.cell(1));
            offered.add(new RouteChoice(row.cell(0), name, kind, ON_RAILS.contains(kind)));
        });
        Set<String> chosen = choose(offered, wanted, report);
        if (chosen.isEmpty()) {
            throw new BadInputException("The feed has no rail routes. To use others, tick them on the page, or name"
                    + " them or their kind with --routes, as in --routes bus. " + list(offered));
        }
        return chosen;
    }

    /** The kind of a GTFS route_type. The extended types are grouped by hundreds. */
    private static String kindOf(String routeType) {
        Numeral number = Numeral.of(routeType);
        int type = number == null ? -1 : (int) number.value();
        return switch (type < 100 || type == 405 ? type : type / 100 * 100) {
            case 2, 100, 300 -> "rail";
            case 1, 400, 500, 600 -> "metro";
            case 0, 5, 900 -> "tram";
            case 12, 405 -> "monorail";
            case 7, 1400 -> "funicular";
            case 3, 11, 200, 700, 800 -> "bus";
            case 4, 1000, 1200 -> "ferry";
            default -> "other";
        };
    }

    /** @param offered every route, chosen if it is by default */
    static Set<String> choose(List<RouteChoice> offered, List<String> wanted, ImportReport report) {
        Set<String> chosen = new HashSet<>(idsOf(offered, route -> wanted.isEmpty() && route.chosen()));
        Set<String> ids = Set.copyOf(idsOf(offered, route -> true));
        for (String word : wanted) {
            chosen.addAll(ids.contains(word) ? List.of(word) : meantBy(word, offered));
        }
        List<String> leftOut = new ArrayList<>();
        for (RouteChoice route : offered) {
            report.routes().add(new RouteChoice(route.id(), route.name(), route.kind(), chosen.contains(route.id())));
            if (!chosen.contains(route.id())) {
                leftOut.add(route.name() + (route.kind().isEmpty() ? "" : " (" + route.kind() + ")"));
            }
        }
        report.note("Left out %s", "route", leftOut);
        return chosen;
    }

    private static List<String> meantBy(String word, List<RouteChoice> offered) {
        Predicate<RouteChoice> isMeant = route ->
                Stream.of("all", route.id(), route.kind(), route.name()).anyMatch(word::equalsIgnoreCase)
                        || Stream.of(route.name().split(": ", 2)).anyMatch(word::equalsIgnoreCase);
        List<String> ids = idsOf(offered, isMeant);
        if (!ids.isEmpty()) {
            return ids;
        }
        if (word.contains(",")) {
            return Stream.of(word.split(","))
                    .flatMap(part -> meantBy(part.strip(), offered).stream())
                    .toList();
        }
        throw new BadInputException("There is no route " + Phrases.quote(word) + ". " + list(offered));
    }

    private static List<String> idsOf(List<RouteChoice> routes, Predicate<RouteChoice> fits) {
        return routes.stream().filter(fits).map(RouteChoice::id).toList();
    }

    static void limit(int count, int most, String what, ImportReport report) {
        if (count > most) {
            throw tooLarge("more than " + Phrases.whole(most) + " " + what, report);
        }
    }

    /** @param excess what the network has too much of */
    static BadInputException tooLarge(String excess, ImportReport report) {
        List<RouteChoice> chosen =
                report.routes().stream().filter(RouteChoice::chosen).toList();
        return new BadInputException("The network has " + excess + ", and a map has at most "
                + Phrases.whole(MapLimits.MAX_TOWNS) + " towns and " + Phrases.whole(MapLimits.MAX_LINKS) + " links. "
                + (chosen.isEmpty()
                        ? "Keep fewer rows of links, or give them a column of routes and pick fewer with --routes or on the page."
                        : "Pick fewer routes: untick some on the page, or name those to keep with --routes. "
                                + list(chosen)));
    }

    private static String list(List<RouteChoice> routes) {
        if (routes.isEmpty()) {
            return "No routes are listed.";
        }
        String first = routes.stream()
                .limit(MOST_LISTED)
                .map(route -> Phrases.quote(route.id())
                        + (route.kind().isEmpty() ? "" : " (" + route.kind() + " " + Phrases.quote(route.name()) + ")"))
                .collect(Collectors.joining(", "));
        return "The routes are " + first
                + (routes.size() > MOST_LISTED ? " and " + Phrases.whole(routes.size() - MOST_LISTED) + " more." : ".");
    }
}
