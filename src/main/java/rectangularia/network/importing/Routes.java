package rectangularia.network.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Phrases;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.support.BadInputException;

/** Picks among the routes of a feed or of a table of links. */
final class Routes {
    private static final int MOST_LISTED = 30;

    private Routes() {}

    /** @param offered every route, chosen if it is by default */
    static Set<String> choose(List<RouteChoice> offered, List<String> wanted, ImportReport report) {
        Set<String> chosen = new HashSet<>();
        if (wanted.isEmpty()) {
            chosen.addAll(idsOf(offered, RouteChoice::chosen));
        }
        Set<String> ids = Set.copyOf(idsOf(offered, route -> true));
        for (String word : wanted) {
            chosen.addAll(ids.contains(word) ? List.of(word) : meantBy(word, offered));
        }
        offered.forEach(route -> report.routes()
                .add(new RouteChoice(route.id(), route.name(), route.kind(), chosen.contains(route.id()))));
        report.note(
                "Left out %s",
                "route",
                offered.stream()
                        .filter(route -> !chosen.contains(route.id()))
                        .map(route -> route.name() + (route.kind().isEmpty() ? "" : " (" + route.kind() + ")"))
                        .toList());
        return chosen;
    }

    private static List<String> meantBy(String word, List<RouteChoice> offered) {
        List<String> ids = idsOf(
                offered,
                route -> Stream.concat(
                                Stream.of("all", route.id(), route.kind(), route.name()),
                                Stream.of(route.name().split(": ", 2)))
                        .anyMatch(word::equalsIgnoreCase));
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

    static String list(List<RouteChoice> routes) {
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
