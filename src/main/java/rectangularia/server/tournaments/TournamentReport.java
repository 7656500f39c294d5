package rectangularia.server.tournaments;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.server.games.GameStatus;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.Standing;

/**
 * A tournament as routes and the socket show it.
 *
 * @param gamesCutShort finished games that the staff ended early, or took a bot out of
 * @param secondsLeft an estimate; null unless it is running and has finished two games
 * @param teams for each player, the name of the team whose bot it is, or null
 */
record TournamentReport(
        String id,
        String name,
        Tournament.Status status,
        Stage stage,
        long seed,
        LineUps lineUps,
        Rules rules,
        Instant createdAt,
        int gamesFinished,
        int gamesRunning,
        int gamesFailed,
        int gamesCancelled,
        int gamesCutShort,
        int gamesTotal,
        @Nullable Long secondsLeft,
        List<String> maps,
        List<String> mapIds,
        List<String> players,
        List<Integer> colours,
        List<@Nullable String> teams,
        List<Standing> standings) {

    static TournamentReport of(
            Tournament tournament,
            List<@Nullable String> teams,
            int finished,
            List<Standing> standings,
            @Nullable Long secondsLeft) {
        TournamentPlan plan = tournament.plan();
        return new TournamentReport(
                tournament.id(),
                tournament.name(),
                tournament.status(),
                tournament.stage(),
                plan.seed(),
                plan.lineUps(),
                plan.rules(),
                tournament.createdAt(),
                finished,
                tournament.count(GameStatus.RUNNING),
                tournament.count(GameStatus.FAILED),
                tournament.count(GameStatus.CANCELLED),
                tournament.cutShort(),
                tournament.total(),
                secondsLeft,
                plan.maps().stream().map(TournamentPlan.MapEntry::name).toList(),
                plan.maps().stream().map(TournamentPlan.MapEntry::id).toList(),
                plan.labels(),
                plan.colours(),
                teams,
                standings);
    }
}
