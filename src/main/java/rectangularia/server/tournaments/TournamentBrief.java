package rectangularia.server.tournaments;

import java.time.Instant;
import java.util.List;
import rectangularia.server.games.GameStatus;

/**
 * How far a tournament has come, without its standings.
 *
 * @param gamesCutShort finished games that the staff ended early, or took a bot out of
 */
public record TournamentBrief(
        String id,
        String name,
        Tournament.Status status,
        Stage stage,
        int gamesFinished,
        int gamesFailed,
        int gamesCancelled,
        int gamesCutShort,
        int gamesTotal,
        List<String> players,
        List<Integer> colours,
        Instant createdAt) {
    static TournamentBrief of(Tournament tournament) {
        return new TournamentBrief(
                tournament.id(),
                tournament.name(),
                tournament.status(),
                tournament.stage(),
                tournament.count(GameStatus.FINISHED),
                tournament.count(GameStatus.FAILED),
                tournament.count(GameStatus.CANCELLED),
                tournament.cutShort(),
                tournament.total(),
                tournament.plan().labels(),
                tournament.plan().colours(),
                tournament.createdAt());
    }

    public int gamesMissing() {
        return gamesFailed + gamesCancelled;
    }
}
