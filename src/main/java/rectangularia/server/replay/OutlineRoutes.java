package rectangularia.server.replay;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.util.RawValue;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Event;
import rectangularia.server.accounts.Caller;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.NoteAccess;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapDrawing;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Redaction;
import rectangularia.server.records.StoredChunk;
import rectangularia.server.records.Summary;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** Lets the page open a game, and go to any point of it, without the whole record. Not a public interface. */
@Hidden
@RestController
@RequestMapping("/api/viewer/{id}")
class OutlineRoutes {
    /** A window reaches this far back, for the feed of recent bids, and up to as far ahead, for stepping. */
    private static final int EVENTS_AROUND = 200;

    /** An auction with more events than this is sampled for its chart. */
    private static final int CHART_EVENTS = 1500;

    private static final int SAMPLES = 40;
    private static final int EVENTS_PER_SAMPLE = 32;

    /**
     * @param start the start event without its map; null until the game has begun, and in an update
     * @param rankings one for each auction of the summary
     */
    record Outline(
            StoredGame game,
            @JsonRawValue @Nullable String start,
            Summary summary,
            List<AwardRankings.Ranking> rankings) {}

    record Window(int from, @JsonRawValue String bidsSoFar, List<RawValue> events) {}

    record BidAt(int at, @JsonRawValue String bid) {}

    private final GameRepository games;
    private final RecordRepository records;
    private final AwardRevenues revenues;
    private final AwardRankings rankings;
    private final MapRepository maps;
    private final NoteAccess notes;

    OutlineRoutes(
            GameRepository games,
            RecordRepository records,
            AwardRevenues revenues,
            AwardRankings rankings,
            MapRepository maps,
            NoteAccess notes) {
        this.games = games;
        this.records = records;
        this.revenues = revenues;
        this.rankings = rankings;
        this.maps = maps;
        this.notes = notes;
    }

    @GetMapping("/drawing")
    MapDrawing drawing(@PathVariable String id) {
        return MapDrawing.of(maps.load(games.get(id).map()));
    }

    /** @param since the game's count of events in the last outline that the page has */
    @GetMapping("/outline")
    Outline outline(@PathVariable String id, @RequestParam(defaultValue = "0") int since, Caller caller) {
        StoredGame game = games.get(id);
        String start = since == 0 && game.events() > 0 ? records.startWithoutMap(game.recordKey()) : null;
        Summary summary = notes.redaction(game, caller).summary(revenues.summary(game, since));
        return new Outline(game, start, summary, rankings.after(game, summary.auctions()));
    }

    /** The events around a position, from the start of a chunk, because the bids so far are stored only there. */
    @GetMapping("/window")
    Window window(@PathVariable String id, @RequestParam int at, Caller caller) {
        StoredGame game = games.get(id);
        checkRange(game, 1, at);
        Redaction redaction = notes.redaction(game, caller);
        StoredChunk chunk = records.chunkWith(game.recordKey(), Math.max(1, at - EVENTS_AROUND));
        StoredChunk first = chunk;
        List<String> events = new ArrayList<>(chunk.between(0, at + EVENTS_AROUND, redaction));
        while (chunk.end() < at) {
            chunk = records.chunkWith(game.recordKey(), chunk.end());
            events.addAll(chunk.between(0, at + EVENTS_AROUND, redaction));
        }
        return new Window(
                first.first(),
                first.bidsSoFar(redaction),
                events.stream().map(RawValue::new).toList());
    }

    /**
     * The bids in a range of events, including declined bids, which the record has as passes. A long range is sampled
     * in short, evenly spaced runs, the last of which is at its end.
     */
    @GetMapping("/bids")
    List<BidAt> bids(@PathVariable String id, @RequestParam int from, @RequestParam int to, Caller caller) {
        StoredGame game = games.get(id);
        checkRange(game, from, to);
        Redaction redaction = notes.redaction(game, caller);
        if (to - from <= CHART_EVENTS) {
            return bidsBetween(game, from, to, redaction);
        }
        List<BidAt> bids = new ArrayList<>();
        for (long sample = 0; sample <= SAMPLES; sample++) {
            int begin = from + (int) ((to - from - EVENTS_PER_SAMPLE) * sample / SAMPLES);
            bids.addAll(bidsBetween(game, begin, begin + EVENTS_PER_SAMPLE, redaction));
        }
        return bids;
    }

    private List<BidAt> bidsBetween(StoredGame game, int from, int to, Redaction redaction) {
        List<BidAt> bids = new ArrayList<>();
        int at = from;
        while (at < to) {
            for (String line : records.chunkWith(game.recordKey(), at).between(at, to, redaction)) {
                Event event = Json.read(line, Event.class);
                if (event instanceof Event.Bid || (event instanceof Event.Pass pass && pass.declined() != null)) {
                    bids.add(new BidAt(at, line));
                }
                at++;
            }
        }
        return bids;
    }

    private static void checkRange(StoredGame game, int from, int to) {
        if (from < 1 || to <= from || to > game.events()) {
            throw new BadInputException("The game has events 1 to " + (game.events() - 1) + " after its start.");
        }
    }
}
