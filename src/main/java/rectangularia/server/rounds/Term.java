package rectangularia.server.rounds;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each team's place in each round that has begun. */
public record Term(List<TermTeam> teams, List<RoundPlaces> rounds) {
    /** A removed team has "(removed)" after its name. */
    public record TermTeam(String id, String name, int colour) {}

    /**
     * @param places by a team's id; one that did not play is left out
     * @param caveat why the places are not yet the ones to grade by, if they are not
     */
    public record RoundPlaces(
            Round round,
            Map<String, Integer> places,
            @Nullable String caveat) {
        public String heading() {
            return round.name() + (caveat == null ? "" : " (" + caveat + ")");
        }
    }
}
