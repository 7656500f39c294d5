package rectangularia.server.replay;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import rectangularia.auction.Result;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary.ClosedAuction;

/** Ranks a game's companies after each of its auctions. */
@Component
class AwardRankings {
    private static final int REMEMBERED = 4096;

    /** Each list is in company order. This is far shorter in JSON than a {@link Result} for each company. */
    record Ranking(List<Long> spent, List<Double> profits, List<Integer> ranks) {
        static Ranking of(List<Result> results) {
            return new Ranking(
                    results.stream().map(Result::spent).toList(),
                    results.stream().map(Result::profit).toList(),
                    results.stream().map(Result::rank).toList());
        }
    }

    private final RecordRepository records;
    /** The spending after the last auction of each response, so that a page's next update need not reread the game. */
    private final Cache<GameSoFar, Spending> recent =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    AwardRankings(RecordRepository records) {
        this.records = records;
    }

    /** @param auctions consecutive auctions of the game, each with its revenue */
    List<Ranking> after(StoredGame game, List<ClosedAuction> auctions) {
        if (auctions.isEmpty()) {
            return List.of();
        }
        Spending spending = spendingAfter(game, auctions.get(0).number() - 1);
        List<Ranking> rankings = new ArrayList<>();
        for (ClosedAuction auction : auctions) {
            spending = spending.plus(auction);
            rankings.add(Ranking.of(spending.ranking(game.rules().years(), auction.revenue()::get)));
        }
        recent.put(
                new GameSoFar(
                        game.recordKey(), auctions.get(auctions.size() - 1).number()),
                spending);
        return rankings;
    }

    private Spending spendingAfter(StoredGame game, int auctions) {
        int companies = game.companies().size();
        if (auctions == 0) {
            return Spending.of(companies, List.of());
        }
        return recent.get(new GameSoFar(game.recordKey(), auctions), soFar -> {
            List<ClosedAuction> all =
                    records.summary(soFar.key(), 0, game.events()).auctions();
            return Spending.of(companies, all.subList(0, auctions));
        });
    }
}
