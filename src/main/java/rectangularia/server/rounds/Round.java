package rectangularia.server.rounds;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param deadline in the instructor's time zone
 * @param maps the ids of those that the instructor chose
 * @param fixed whether the deadline has been acted on
 * @param tournament null until it starts, and if it has been deleted
 * @param problem why no tournament could start
 */
public record Round(
        String id,
        String name,
        ZonedDateTime deadline,
        List<String> maps,
        RoundTerms terms,
        boolean fixed,
        @Nullable String tournament,
        @Nullable String problem,
        boolean revealed) {
    static Round planned(String id, String name, ZonedDateTime deadline, List<String> maps, RoundTerms terms) {
        return new Round(id, name, deadline, maps, terms, false, null, null, false);
    }

    /** A round that could not start can be mended. */
    public boolean canChange() {
        return !fixed || problem != null;
    }

    public boolean hidesMaps() {
        return terms.hiding().coversMaps()
                && !revealed
                && (canChange() || terms.hiding().coversResults());
    }

    public boolean hidesResults() {
        return terms.hiding().coversResults() && !revealed;
    }
}
