package rectangularia.server.debrief;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.debrief.AuctionReview;
import rectangularia.debrief.DebriefReport;
import rectangularia.server.accounts.Caller;
import rectangularia.server.rounds.EarlierRounds;
import rectangularia.server.tournaments.ArrangedTournaments;

@Tag(name = "Tournaments")
@RestController
@RequestMapping("/api/tournaments/{id}/debrief")
class DebriefRoutes {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(700);

    /** @param chosenByStaff whether the games are the staff's own list */
    record DebriefAnswer(
            int gamesCovered,
            List<DebriefReport.PlayerCard> players,
            List<DebriefReport.ChartAxis> axes,
            List<DebriefReport.ShownGame> games,
            boolean chosenByStaff,
            List<DebriefReport.MapCard> maps,
            AuctionReview auction) {}

    /** @param own the caller's team's player, if it has one */
    record Preparation(
            int studied,
            int finished,
            @Nullable Integer own,
            @Nullable EarlierCard earlier) {}

    /** The team's player in its last round. */
    record EarlierCard(String round, String tournament, int player) {}

    private final Debriefs debriefs;
    private final ShownGames shown;
    private final ArrangedTournaments tournaments;
    private final EarlierRounds rounds;

    DebriefRoutes(Debriefs debriefs, ShownGames shown, ArrangedTournaments tournaments, EarlierRounds rounds) {
        this.debriefs = debriefs;
        this.shown = shown;
        this.tournaments = tournaments;
        this.rounds = rounds;
    }

    @Operation(
            summary =
                    "What the finished games show: each player's habits, the games worth showing, the maps and the auction")
    @GetMapping
    DebriefAnswer get(@PathVariable String id) {
        Debriefs.CountedReport counted = debriefs.of(id);
        DebriefReport report = counted.report();
        Optional<List<DebriefReport.ShownGame>> chosen = shown.of(id);
        return new DebriefAnswer(
                counted.games(),
                report.players(),
                report.axes(),
                chosen.orElse(report.games()),
                chosen.isPresent(),
                report.maps(),
                report.auction());
    }

    /** The page asks until every game is studied, and shows how far that has come. */
    @Hidden
    @GetMapping("/preparation")
    Preparation prepare(@PathVariable String id, Caller caller) {
        StoredStudies.StudyProgress progress = debriefs.studyFor(BETWEEN_REPORTS, id);
        String team = caller.team();
        Integer own = team == null
                ? null
                : debriefs.playerOf(team, tournaments.setup(id)).orElse(null);
        return new Preparation(
                progress.studied(), progress.finished(), own, team == null || own == null ? null : earlier(id, team));
    }

    private @Nullable EarlierCard earlier(String id, String team) {
        return rounds.revealedBefore(id).stream()
                .flatMap(round -> debriefs.playerOf(team, tournaments.setup(round.tournament())).stream()
                        .map(player -> new EarlierCard(round.name(), round.tournament(), player)))
                .findFirst()
                .orElse(null);
    }

    /** @param numbers of games in the schedule, from 1 */
    @Hidden
    @PostMapping("/games")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void choose(@PathVariable String id, @RequestParam(defaultValue = "") List<@Nullable Integer> numbers) {
        shown.choose(id, numbers.stream().flatMap(Stream::ofNullable).toList());
    }

    @Hidden
    @DeleteMapping("/games")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void forget(@PathVariable String id) {
        shown.forget(id);
    }
}
