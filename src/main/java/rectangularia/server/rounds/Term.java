package rectangularia.server.rounds;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.server.accounts.Team;

/** Each team's place in each round that is over. */
public record Term(List<Team> teams, List<RoundPlaces> rounds) {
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
