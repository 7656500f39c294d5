package rectangularia.server.rounds;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.server.accounts.Caller;

@Tag(name = "Rounds")
@RestController
@RequestMapping("/api/rounds")
@ConditionalOnWebApplication
class RoundRoutes {
    /** @param tournament its id, once it has started and the caller may see it */
    record ListedRound(
            String id,
            String name,
            Instant deadline,
            String zone,
            @Nullable String tournament) {}

    private final RoundRepository rounds;
    private final ResultsArchive results;

    RoundRoutes(RoundRepository rounds, ResultsArchive results) {
        this.rounds = rounds;
        this.results = results;
    }

    @Operation(summary = "List the rounds, by deadline")
    @GetMapping
    List<ListedRound> list(Caller caller) {
        return rounds.all().stream()
                .map(round -> new ListedRound(
                        round.id(),
                        round.name(),
                        round.deadline().toInstant(),
                        round.deadline().getZone().getId(),
                        round.hidesResults() && !caller.isStaff() ? null : round.tournament()))
                .toList();
    }

    @Operation(summary = "A round's standings, games and entries, as a zip", description = "For the instructor.")
    @GetMapping("/{id}/results.zip")
    void results(@PathVariable String id, HttpServletResponse response) throws IOException {
        results.send(rounds.get(id), response);
    }
}
