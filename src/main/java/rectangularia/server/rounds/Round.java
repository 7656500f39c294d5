package rectangularia.server.rounds;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import rectangularia.server.games.TypedRules;

/**
 * @param deadline in the instructor's time zone
 *
 * @param maps the ids of those that the instructor chose
 * @param fixed whether the entries have been fixed, which happens just after the deadline
 * @param tournament null until it starts, and if it has been deleted
 * @param problem why no tournament could start
 */
public record Round(
        String id,
        String name,
        ZonedDateTime deadline,
        List<String> maps,
        RoundOptions options,
        boolean fixed,
        @Nullable String tournament,
        @Nullable String problem,
        boolean revealed) {
    static Round planned(String id, String name, ZonedDateTime deadline, List<String> maps, RoundOptions options) {
        return new Round(id, name, deadline, maps, options, false, null, null, false);
    }

    /** The ids under which its changes are noted. */
    List<String> subjects() {
        return tournament == null ? List.of(id) : List.of(id, tournament);
    }

    /** The form for a new game, filled in with this round's rules. */
    public String practicePath() {
        UriComponentsBuilder path = UriComponentsBuilder.fromPath("/games/new");
        TypedRules.of(options.rules()).typed().forEach((option, text) -> path.queryParam(option.key(), text));
        return path.toUriString();
    }

    boolean isPlannedAs(Round other) {
        return name.equals(other.name) && maps.equals(other.maps) && options.equals(other.options);
    }

    /** A round can be changed until its entries are fixed, and after that if its tournament could not start. */
    public boolean canChange() {
        return !fixed || problem != null;
    }

    public boolean hidesMaps() {
        return options.hiding().coversMaps()
                && !revealed
                && (canChange() || options.hiding().coversResults());
    }

    public boolean hidesResults() {
        return options.hiding().coversResults() && !revealed;
    }
}
