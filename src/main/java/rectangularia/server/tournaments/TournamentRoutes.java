package rectangularia.server.tournaments;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.server.accounts.Caller;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.web.Created;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;
import rectangularia.server.web.Refusal;
import rectangularia.tournament.Standing;

@Tag(name = "Tournaments")
@RestController
@RequestMapping("/api/tournaments")
class TournamentRoutes {
    private final TournamentRepository tournaments;
    private final TournamentPlanner planner;
    private final TournamentControl control;
    private final TournamentGameRepository games;
    private final GameGrid grid;
    private final StandingsCache standings;

    TournamentRoutes(
            TournamentRepository tournaments,
            TournamentPlanner planner,
            TournamentControl control,
            StandingsCache standings,
            TournamentGameRepository games,
            GameGrid grid) {
        this.games = games;
        this.grid = grid;
        this.tournaments = tournaments;
        this.planner = planner;
        this.control = control;
        this.standings = standings;
    }

    @Operation(summary = "Start a tournament")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Created> start(@RequestBody TournamentRequest request) {
        return Created.at("/api/tournaments", control.start(planner.plan(request)));
    }

    @Operation(summary = "List tournaments, newest first")
    @GetMapping
    Page<TournamentBrief> list(@ParameterObject Paging paging) {
        return tournaments.list(paging);
    }

    @Operation(summary = "Progress and standings; with after=N, the standings of the schedule's first N games")
    @GetMapping("/{id}")
    TournamentReport get(@PathVariable String id, @RequestParam(required = false) @Nullable Integer after) {
        return after == null ? standings.report(id) : standings.reportAfter(id, after);
    }

    @Operation(summary = "The standings, as CSV")
    @GetMapping("/{id}/standings.csv")
    ResponseEntity<byte[]> standings(@PathVariable String id) {
        TournamentReport report = standings.report(id);
        return Downloads.csv(
                report.name()
                        + (report.gamesFinished() < report.gamesTotal()
                                ? "-incomplete"
                                : report.gamesCutShort() > 0 ? "-cut-short" : "")
                        + "-standings.csv",
                withTeam(Standing.CSV_HEADER, "team"),
                report.standings().stream()
                        .map(line -> withTeam(
                                line.csvRow(),
                                Objects.requireNonNullElse(report.teams().get(line.number()), "")))
                        .toList());
    }

    private static <T> List<T> withTeam(List<? extends T> row, T team) {
        return Stream.<T>concat(row.stream(), Stream.of(team)).toList();
    }

    @Operation(summary = "The games, in the order of the schedule")
    @GetMapping("/{id}/games")
    Page<GameGrid.Cell> games(@PathVariable String id, @ParameterObject Paging paging) {
        return grid.page(id, paging);
    }

    @Operation(summary = "The first 50 games that failed, with their causes")
    @GetMapping("/{id}/failures")
    List<GameGrid.Cell> failures(@PathVariable String id) {
        return grid.firstWith(id, GameStatus.FAILED);
    }

    @Operation(summary = "The first 50 games that are being played")
    @GetMapping("/{id}/running")
    List<GameGrid.Cell> running(@PathVariable String id) {
        return grid.firstWith(id, GameStatus.RUNNING);
    }

    @Operation(
            summary = "The seconds that each player's turns have taken in the running games and the last 20 finished")
    @GetMapping("/{id}/seconds")
    List<Double> seconds(@PathVariable String id) {
        return grid.latestSeconds(id);
    }

    @Operation(summary = "Start no more games until it is resumed")
    @PostMapping("/{id}/pause")
    TournamentReport pause(@PathVariable String id) {
        control.pause(id);
        return standings.report(id);
    }

    @Operation(summary = "Go on after a pause")
    @PostMapping("/{id}/resume")
    TournamentReport resume(@PathVariable String id) {
        control.resume(id);
        return standings.report(id);
    }

    @Operation(summary = "Stop all games, keeping the finished ones")
    @PostMapping("/{id}/cancel")
    TournamentReport cancel(@PathVariable String id, Caller caller) {
        control.cancel(id, caller);
        return standings.report(id);
    }

    @Operation(summary = "Play every game again that failed or was cancelled")
    @PostMapping("/{id}/retry")
    TournamentReport retry(@PathVariable String id, Caller caller) {
        control.retry(id, caller);
        return standings.report(id);
    }

    @Operation(summary = "Take a player, by its number, out of the games that are not finished")
    @PostMapping("/{id}/take-out")
    TournamentReport takeOut(@PathVariable String id, @RequestParam int player, Caller caller) {
        control.takeOut(id, player, caller);
        return standings.report(id);
    }

    @Operation(summary = "Play again, in full, the games that were ended early or that a bot was taken out of")
    @PostMapping("/{id}/play-in-full")
    TournamentReport playInFull(@PathVariable String id, Caller caller) {
        TournamentPlan plan = tournaments.planOf(id);
        BitSet cutShort = games.slotsCutShort(id);
        if (cutShort.isEmpty()) {
            throw Refusal.conflict("No game of this tournament was cut short.");
        }
        control.revise(
                Revision.of(id, plan, plan, cutShort),
                caller.name(),
                "Had the games that were cut short played in full.");
        return standings.report(id);
    }

    @Operation(summary = "Delete a tournament with its games")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        control.delete(id);
    }
}
