package rectangularia.server.games;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.hosting.process.MarkedLog;
import rectangularia.network.RailMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Redaction;
import rectangularia.server.records.Summary;
import rectangularia.server.storage.Durability;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Refusal;

@Tag(name = "Games")
@RestController
@RequestMapping("/api/games/{id}")
class GameDownloads {
    private final GameRepository games;
    private final RecordRepository records;
    private final GameLogRepository logs;
    private final MapRepository maps;
    private final NoteAccess notes;
    private final Durability durability;

    GameDownloads(
            GameRepository games,
            RecordRepository records,
            GameLogRepository logs,
            MapRepository maps,
            NoteAccess notes,
            Durability durability) {
        this.games = games;
        this.records = records;
        this.logs = logs;
        this.maps = maps;
        this.notes = notes;
        this.durability = durability;
    }

    @Operation(summary = "The game's events so far, as JSON Lines, without the notes that are kept from the caller")
    @GetMapping("/record")
    void record(@PathVariable String id, Caller caller, HttpServletResponse response) throws IOException {
        StoredGame game = games.get(id);
        Redaction redaction = notes.redaction(game, caller);
        durability.flush();
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment("game-" + id + ".jsonl"));
        records.copy(game.recordKey(), game.events(), redaction, response.getOutputStream());
    }

    @Operation(summary = "The final ranking, as CSV")
    @GetMapping("/results.csv")
    ResponseEntity<byte[]> results(@PathVariable String id) {
        StoredGame game = games.get(id);
        if (game.status() != GameStatus.FINISHED) {
            throw Refusal.conflict("Only a finished game has results.");
        }
        List<List<?>> rows = game.results().stream()
                .sorted(Comparator.comparingInt(Result::rank))
                .<List<?>>map(result -> List.of(
                        result.rank(),
                        game.companies().get(result.company()).label(),
                        Math.round(result.annualRevenue()),
                        result.spent(),
                        Math.round(result.profit())))
                .toList();
        return Downloads.csv(
                "game-" + id + "-results.csv", List.of("rank", "company", "annual revenue", "spent", "profit"), rows);
    }

    @Operation(summary = "The awards so far, as CSV")
    @GetMapping("/awards.csv")
    ResponseEntity<byte[]> awards(@PathVariable String id) {
        StoredGame game = games.get(id);
        RailMap map = maps.load(game.map());
        List<List<?>> rows = new ArrayList<>();
        for (Summary.ClosedAuction auction :
                records.summary(game.recordKey(), 0, game.events()).auctions()) {
            Event.Award award = auction.award();
            if (award != null) {
                double km = award.lot().km(map);
                rows.add(List.of(
                        auction.number(),
                        game.companies().get(award.company()).label(),
                        award.lot().name(map),
                        Precision.round(km, 2),
                        award.amount(),
                        Precision.round(award.amount() / km, 0),
                        auction.bids(),
                        award.capped()));
            }
        }
        return Downloads.csv(
                "game-" + id + "-awards.csv",
                List.of("auction", "company", "lot", "km", "price", "price per km", "bids", "capped"),
                rows);
    }

    @Operation(summary = "What a company's bot printed; for its team and the instructor, unless the team shares it")
    @GetMapping(path = "/logs/{company}")
    ResponseEntity<String> log(@PathVariable String id, @PathVariable int company, Caller caller) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, "text/plain;charset=UTF-8")
                .body(markedLog(id, company, caller).text());
    }

    /** For the game's page. Not a public interface. */
    @Hidden
    @GetMapping(path = "/logs/{company}/marked")
    MarkedLog markedLog(@PathVariable String id, @PathVariable int company, Caller caller) {
        StoredGame game = games.get(id);
        List<Company> companies = game.companies();
        if (company < 0 || company >= companies.size()) {
            throw Refusal.notFound("company", String.valueOf(company));
        }
        if (!notes.mayReadLog(game, company, caller)) {
            throw Refusal.forbidden("A bot's log is for its team and the instructor only.");
        }
        return logs.read(id, company);
    }
}
