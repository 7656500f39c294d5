package rectangularia.server.halls;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Result;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.branches.Branch;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.replay.Takeaways;
import rectangularia.server.web.Refusal;

/**
 * The explanations that a player's phone shows. Any player may ask, even in a private game. A whole class asks at the
 * same moment, so the answers are cached. Not a public interface.
 */
@Hidden
@RestController
@RequestMapping("/api/seats/{id}")
class TeachingRoutes {
    /** @param original null unless this is a branch of a finished game that the caller may see */
    record SeatEnding(
            List<Result> ranking,
            @Nullable String note,
            Takeaways takeaways,
            @Nullable OriginalEnding original) {}

    /**
     * @param auction the auction at which the branch leaves the original
     */
    record OriginalEnding(String id, int auction, List<Rival> companies, List<Result> ranking) {}

    record Rival(String label, int colour) {}

    private record Learner(RecordKey game, int company) {}

    private final Cache<String, List<Long>> travellersByMap =
            Caffeine.newBuilder().maximumSize(16).build();
    private final Cache<Learner, Takeaways> takeaways =
            Caffeine.newBuilder().maximumSize(128).build();

    private final Halls halls;
    private final MapRepository maps;
    private final RecordRepository records;
    private final BranchRepository branches;

    TeachingRoutes(Halls halls, MapRepository maps, RecordRepository records, BranchRepository branches) {
        this.halls = halls;
        this.maps = maps;
        this.records = records;
        this.branches = branches;
    }

    /** How many ride each link in a year when all take the shortest way. */
    @GetMapping("/travellers")
    List<Long> travellers(@PathVariable String id, HttpServletRequest request) {
        StoredGame game =
                halls.forSeat(id, SeatCookie.browserOf(request)).stored().game();
        return travellersByMap.get(game.map(), unknown -> {
            RailMap map = maps.load(game.map());
            int links = map.links().size();
            Revenue revenue = new RevenueModel(map, game.rules().switchPenalty()).price(Ownership.allUnsold(links));
            return IntStream.range(0, links)
                    .mapToObj(link -> Math.round(revenue.passengers(link)))
                    .toList();
        });
    }

    @GetMapping("/ending")
    SeatEnding ending(@PathVariable String id, HttpServletRequest request) {
        String browser = SeatCookie.browserOf(request);
        StoredHall stored = halls.forSeat(id, browser).stored();
        StoredGame game = stored.game();
        if (game.status() != GameStatus.FINISHED) {
            throw Refusal.conflict("Only a finished game can be looked back on.");
        }
        Learner learner =
                new Learner(game.recordKey(), stored.companyOf(browser).orElseThrow(Halls::noSeat));
        return new SeatEnding(
                game.results(),
                game.note(),
                takeaways.get(learner, unknown -> lookBack(game, learner.company)),
                branches.find(id).flatMap(this::originalOf).orElse(null));
    }

    private Takeaways lookBack(StoredGame game, int company) {
        Summary summary = records.summary(game.recordKey(), 0, game.events());
        return Takeaways.of(game, maps.load(game.map()), summary, company);
    }

    private Optional<OriginalEnding> originalOf(Branch branch) {
        return branches.originalOf(branch)
                .filter(game -> game.status() == GameStatus.FINISHED && game.attempt() == branch.originalAttempt())
                .map(game -> new OriginalEnding(
                        game.id(),
                        branch.auction(),
                        game.companies().stream()
                                .map(company -> new Rival(company.label(), company.colour()))
                                .toList(),
                        game.results()));
    }
}
