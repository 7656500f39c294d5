package rectangularia.server.rounds;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;
import rectangularia.server.tournaments.TournamentBrief;
import rectangularia.server.web.PagePart;

/** The round that a tournament on the projector belongs to, if there is one. */
@Component
class ProjectedRound implements PagePart {
    private final RoundNotices notices;

    ProjectedRound(RoundNotices notices) {
        this.notices = notices;
    }

    @Override
    public Set<String> pages() {
        return Set.of("tournaments/projector");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        if (model.get("tournament") instanceof TournamentBrief shown) {
            Optional.ofNullable(notices.ofTournament(shown.id())).ifPresent(state -> model.put("roundState", state));
        }
    }
}
