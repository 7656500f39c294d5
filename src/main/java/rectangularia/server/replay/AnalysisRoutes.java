package rectangularia.server.replay;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.debrief.AuctionOutcome;
import rectangularia.debrief.AuctionReview;
import rectangularia.revenue.Journey;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.accounts.Caller;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.NoteAccess;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Answers the page's questions with the one revenue model, and changes nothing. Not a public interface. */
@Hidden
@RestController
@RequestMapping("/api/viewer/{id}")
class AnalysisRoutes {
    /** A year's figures for each link, and the ranking that they would give. */
    record Earnings(List<Result> ranking, List<Double> links, List<Double> passengers) {}

    /**
     * @param routes the journey's number of routes, as text, since JavaScript would round a large number
     */
    record Trip(double travellers, @Nullable Journey journey, String routes) {}

    private final GameRepository games;
    private final RecordRepository records;
    private final AwardRevenues revenues;
    private final MapRepository maps;
    private final NoteAccess notes;

    AnalysisRoutes(
            GameRepository games,
            RecordRepository records,
            AwardRevenues revenues,
            MapRepository maps,
            NoteAccess notes) {
        this.games = games;
        this.records = records;
        this.revenues = revenues;
        this.maps = maps;
        this.notes = notes;
    }

    @GetMapping("/revenue")
    Earnings revenue(
            @PathVariable String id, @RequestParam int at, @RequestParam(defaultValue = "") List<String> give) {
        Replay replay = replay(id);
        Revenue revenue = replay.model().price(replay.ownershipAt(at, give));
        int links = replay.map().links().size();
        return new Earnings(
                replay.spendingAt(at).ranking(replay.years(), revenue::ofCompany),
                IntStream.range(0, links).mapToObj(revenue::ofLink).toList(),
                IntStream.range(0, links).mapToObj(revenue::passengers).toList());
    }

    @GetMapping("/journey")
    Trip journey(
            @PathVariable String id,
            @RequestParam int at,
            @RequestParam int from,
            @RequestParam int to,
            @RequestParam(defaultValue = "") List<String> give) {
        Replay replay = replay(id);
        if (from == to
                || Math.min(from, to) < 0
                || Math.max(from, to) >= replay.map().towns().size()) {
            throw new BadInputException("A journey joins two different towns of the map.");
        }
        Journey journey = Journey.between(from, to, replay.model(), replay.ownershipAt(at, give))
                .orElse(null);
        return new Trip(
                replay.map().transit().between(from, to),
                journey,
                journey == null ? "0" : journey.routes().toString());
    }

    @GetMapping("/moments")
    List<KeyMoments.Moment> moments(@PathVariable String id) {
        StoredGame game = games.get(id);
        return KeyMoments.of(replay(game, revenues.summary(game, 0)));
    }

    @GetMapping("/lessons")
    Hindsight.Lessons lessons(@PathVariable String id, @RequestParam int company, Caller caller) {
        StoredGame game = games.get(id);
        if (company < 0 || company >= game.companies().size()) {
            throw Refusal.notFound("company", String.valueOf(company));
        }
        if (game.status() != GameStatus.FINISHED) {
            throw Refusal.conflict("Only a finished game can be looked back on.");
        }
        Summary summary = notes.redaction(game, caller).summary(records.summary(game.recordKey(), 0, game.events()));
        return Hindsight.of(replay(game, summary), game.rules(), summary.fouls(), company);
    }

    @GetMapping("/review")
    AuctionReview review(@PathVariable String id) {
        StoredGame game = games.get(id);
        if (game.status() != GameStatus.FINISHED) {
            throw Refusal.conflict("Only a finished game can be looked back on.");
        }
        List<Event.Award> awards = records.summary(game.recordKey(), 0, game.events()).auctions().stream()
                .flatMap(auction -> Stream.ofNullable(auction.award()))
                .toList();
        return AuctionReview.of(AuctionOutcome.of(maps.load(game.map()), game.rules(), awards));
    }

    /** For questions that need the awards but not the revenue after each. */
    private Replay replay(String id) {
        StoredGame game = games.get(id);
        return replay(game, records.summary(game.recordKey(), 0, game.events()));
    }

    private Replay replay(StoredGame game, Summary summary) {
        return new Replay(
                new RevenueModel(maps.load(game.map()), game.rules().switchPenalty()),
                game.companies().size(),
                game.rules().years(),
                summary.auctions());
    }
}
