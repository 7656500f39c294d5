package rectangularia.server.replay;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import rectangularia.auction.Event;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.records.Summary.ClosedAuction;

/** Gives summaries in which every auction has the companies' revenue. Games stored without it are priced here. */
@Component
class AwardRevenues {
    private static final int REMEMBERED = 64;

    private final RecordRepository records;
    private final MapRepository maps;
    /** Cached, because many spectators of one game ask about the same award at nearly the same time. */
    private final Cache<GameSoFar, List<ClosedAuction>> priced =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    AwardRevenues(RecordRepository records, MapRepository maps) {
        this.records = records;
        this.maps = maps;
    }

    /** @param since a count of events that the game has had; what came before is left out */
    Summary summary(StoredGame game, int since) {
        Summary stored = records.summary(game.recordKey(), since, game.events());
        List<ClosedAuction> wanted = stored.auctions();
        if (wanted.stream().noneMatch(auction -> auction.revenue().isEmpty())) {
            return stored;
        }
        int last = wanted.get(wanted.size() - 1).number();
        List<ClosedAuction> all = priced.get(new GameSoFar(game.recordKey(), last), soFar -> price(game));
        return new Summary(all.subList(all.size() - wanted.size(), all.size()), stored.fouls());
    }

    private List<ClosedAuction> price(StoredGame game) {
        RailMap map = maps.load(game.map());
        Scenario scenario = new RevenueModel(map, game.rules().switchPenalty())
                .scenario(Ownership.allUnsold(map.links().size()));
        List<ClosedAuction> auctions = new ArrayList<>();
        for (ClosedAuction auction :
                records.summary(game.recordKey(), 0, game.events()).auctions()) {
            Event.Award award = auction.award();
            if (award != null) {
                scenario.transfer(award.company(), award.lot().links());
            }
            auctions.add(auction.withRevenue(IntStream.range(0, game.companies().size())
                    .mapToObj(scenario.revenue()::ofCompany)
                    .toList()));
        }
        return auctions;
    }
}
