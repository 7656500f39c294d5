package rectangularia.network.mapeditor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rectangularia.network.Link;
import rectangularia.network.MapLimits;
import rectangularia.network.Transit;
import rectangularia.network.files.MapReview;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

/** Checks an edited map against the limits of a map's files, with messages about the drawing and not about lines. */
final class EditedMapChecks {
    private static final int MOST_PROBLEMS = 10;

    private EditedMapChecks() {}

    /** What must hold before travellers can be worked out. */
    static void checkNumbers(EditedMap edited) {
        require(
                edited.towns().size() <= MapLimits.MAX_TOWNS && edited.links().size() <= MapLimits.MAX_LINKS,
                "A map has at most " + Money.exact(MapLimits.MAX_TOWNS) + " towns and "
                        + Money.exact(MapLimits.MAX_LINKS) + " links. Delete some.");
        Set<Integer> originals = new HashSet<>();
        for (EditedTown town : edited.towns()) {
            require(
                    Math.max(Math.abs(town.x()), Math.abs(town.y())) <= MapLimits.MAX_COORDINATE_KM,
                    quote(town) + " lies beyond the limit of " + Money.exact(MapLimits.MAX_COORDINATE_KM) + " km.");
            require(isPeople(town.population()), "The population of " + quote(town) + " must be from 0 to 10^15.");
            Integer original = town.original();
            require(
                    original == null || (isCopied(original, edited) && originals.add(original)),
                    "The copied figures do not fit " + quote(town) + ".");
        }
        require(
                isPeople(edited.travellers())
                        && Arrays.stream(edited.copied()).allMatch(EditedMapChecks::isPeople)
                        && edited.overrides().stream().allMatch(pair -> isPeople(pair.travellers())),
                "A number of travellers must be from 0 to 10^15.");
        require(
                edited.links().stream().allMatch(link -> isPair(link.a(), link.b(), edited))
                        && edited.overrides().stream().allMatch(pair -> isPair(pair.a(), pair.b(), edited)),
                "A link or a journey must join two different towns of the map.");
    }

    /** Checks for faults that are allowed while drawing, but not in a finished map. */
    static void checkDrawing(EditedMap edited) {
        List<String> problems = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (EditedTown town : edited.towns()) {
            String name = MapReview.nameAsRead(town.name());
            if (name.isEmpty()
                    || name.length() > MapReview.LONGEST_TOWN_NAME
                    || town.name().chars().anyMatch(Character::isISOControl)) {
                problems.add("The town at " + Math.round(town.x()) + ", " + Math.round(town.y())
                        + " needs a name of one line, with at most " + MapReview.LONGEST_TOWN_NAME + " characters.");
            } else if (!names.add(name)) {
                problems.add("Two towns are called " + quote(town) + ". Rename one.");
            }
        }
        for (Link link : edited.links()) {
            EditedTown a = edited.towns().get(link.a());
            EditedTown b = edited.towns().get(link.b());
            if (a.town().kmTo(b.town()) < MapLimits.MIN_LINK_KM) {
                problems.add(quote(a) + " and " + quote(b) + " are linked but lie at the same point. Move one.");
            }
        }
        if (edited.links().isEmpty()) {
            problems.add("A map needs a link between two towns.");
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(
                    problems.stream().distinct().limit(MOST_PROBLEMS).toList());
        }
    }

    private static boolean isCopied(int original, EditedMap edited) {
        return original >= 0
                && original < MapLimits.MAX_TOWNS
                && Transit.pairCount(original + 1) <= edited.copied().length;
    }

    private static boolean isPair(int a, int b, EditedMap edited) {
        return a != b && Math.min(a, b) >= 0 && Math.max(a, b) < edited.towns().size();
    }

    private static boolean isPeople(double number) {
        return number >= 0 && number <= MapLimits.MAX_TRAVELLERS;
    }

    private static String quote(EditedTown town) {
        return '"' + town.name() + '"';
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new BadInputException(rule);
        }
    }
}
