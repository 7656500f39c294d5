package rectangularia.network.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.files.Numeral;
import rectangularia.network.files.Phrases;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.support.BadInputException;

/** Reads routes.txt. Whatever runs on rails is chosen by default. */
final class FeedRoutes {
    private static final int MOST_ROUTES = 100_000;
    private static final Set<String> ON_RAILS = Set.of("rail", "metro", "tram", "monorail", "funicular");

    private FeedRoutes() {}

    /** The ids of the chosen routes. */
    static Set<String> choose(FeedFiles files, List<String> wanted, ImportReport report) throws IOException {
        List<RouteChoice> offered = new ArrayList<>();
        files.forEachRow("routes.txt", "route_id route_type route_short_name? route_long_name?", row -> {
            if (offered.size() == MOST_ROUTES) {
                throw new BadInputException("routes.txt: the feed has more than " + Phrases.whole(MOST_ROUTES)
                        + " routes. Use a smaller one.");
            }
            String name = Stream.of(row.cell(2), row.cell(3))
                    .filter(part -> !part.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(": "));
            String kind = kindOf(row.cell(1));
            offered.add(
                    new RouteChoice(row.cell(0), name.isEmpty() ? row.cell(0) : name, kind, ON_RAILS.contains(kind)));
        });
        Set<String> chosen = Routes.choose(offered, wanted, report);
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "The feed has no rail routes. To use others, tick them on the page, or name them or"
                            + " their kind with --routes, as in --routes bus. " + Routes.list(offered));
        }
        return chosen;
    }

    /** The extended route types come in hundreds. */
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
}
