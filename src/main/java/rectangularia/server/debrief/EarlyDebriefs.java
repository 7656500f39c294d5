package rectangularia.server.debrief;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import rectangularia.server.background.TimedTask;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.TournamentBrief;
import rectangularia.server.web.Refusal;

/** Adds up a long tournament's debrief as soon as it is over, since that takes about a second for a thousand games. */
@Component
public class EarlyDebriefs implements TimedTask {
    private static final int LONG = 200;

    private final ArrangedTournaments tournaments;
    private final Debriefs debriefs;
    private final Set<String> advanced = ConcurrentHashMap.newKeySet();

    EarlyDebriefs(ArrangedTournaments tournaments, Debriefs debriefs) {
        this.tournaments = tournaments;
        this.debriefs = debriefs;
    }

    public void gameFinishedIn(String tournament) {
        advanced.add(tournament);
    }

    @Override
    public String title() {
        return "The debriefs";
    }

    @Override
    public Duration pause() {
        return Duration.ofMillis(500);
    }

    @Override
    public void step() {
        for (String id : List.copyOf(advanced)) {
            advanced.remove(id);
            try {
                TournamentBrief brief = tournaments.brief(id);
                if (brief.gamesFinished() >= LONG
                        && brief.gamesFinished() + brief.gamesMissing() == brief.gamesTotal()) {
                    prepare(id);
                }
            } catch (Refusal deleted) {
                // Nobody will ask for it.
            }
        }
    }

    /** A tournament that an earlier release began may have many games to study, and its page shows that progress. */
    private void prepare(String id) {
        StoredStudies.StudyProgress progress = debriefs.studyFor(pause(), id);
        if (progress.studied() == progress.finished()) {
            debriefs.of(id);
        }
    }
}
