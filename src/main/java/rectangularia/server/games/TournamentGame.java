package rectangularia.server.games;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Result;

/**
 * A game by its slot in a tournament's schedule.
 *
 * @param results in company order, as are the usages; empty until it is finished
 * @param dropouts the companies that a foul put out of the game
 */
public record TournamentGame(
        String id,
        int slot,
        GameStatus status,
        List<Result> results,
        List<BotUsage> usages,
        Set<Integer> dropouts,
        @Nullable String failure,
        @Nullable String note,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {}
