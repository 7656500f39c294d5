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
 * @param secondsLeft an estimate; null unless it is running and has finished two games
 * @param teams for each player, the name of the team whose bot it is, or null
 */
record TournamentReport(
        String id,
        String name,
        Tournament.Status status,
        long seed,
        LineUps lineUps,
        Rules rules,
        Instant createdAt,
        int gamesFinished,
        int gamesRunning,
        int gamesFailed,
        int gamesTotal,
        @Nullable Long secondsLeft,
        List<String> maps,
        List<String> mapIds,
        List<String> players,
        List<@Nullable String> teams,
        List<Standing> standings) {

    /** A line of the list. */
    public record Brief(
            String id,
            String name,
            Tournament.Status status,
            int gamesFinished,
            int gamesFailed,
            int gamesTotal,
            List<String> players,
            Instant createdAt) {
        static Brief of(Tournament tournament) {
            return new Brief(
                    tournament.id(),
                    tournament.name(),
                    tournament.status(),
                    tournament.count(GameStatus.FINISHED),
                    tournament.count(GameStatus.FAILED),
                    tournament.total(),
                    tournament.plan().labels(),
                    tournament.createdAt());
        }
    }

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
                plan.seed(),
                plan.lineUps(),
                plan.rules(),
                tournament.createdAt(),
                finished,
                tournament.count(GameStatus.RUNNING),
                tournament.count(GameStatus.FAILED),
                tournament.total(),
                secondsLeft,
                plan.maps().stream().map(TournamentPlan.MapEntry::name).toList(),
                plan.maps().stream().map(TournamentPlan.MapEntry::id).toList(),
                plan.labels(),
                teams,
                standings);
    }
}
