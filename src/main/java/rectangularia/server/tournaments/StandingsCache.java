package rectangularia.server.tournaments;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.event.TransactionalEventListener;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.background.ServerRights;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.BotUsage;
import rectangularia.server.games.GameStatus;
import rectangularia.server.games.ResultsWithdrawn;
import rectangularia.server.games.TournamentGame;
import rectangularia.server.games.TournamentGameRepository;
import rectangularia.server.web.Refusal;
import rectangularia.tournament.CompanyOutcome;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Tally;

/** Standings, from the stored results. A finished game changes only with the plan, so each is read once and remembered. */
@Component
class StandingsCache {
    private static final int REMEMBERED = 32;
    private static final int READ_AHEAD = 4;

    private final TournamentGameRepository games;
    private final TournamentRepository tournaments;
    private final BotCatalog bots;
    private final TeamNames names;
    private final Cache<BoardKey, Board> boards =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    StandingsCache(TournamentGameRepository games, TournamentRepository tournaments, BotCatalog bots, TeamNames names) {
        this.games = games;
        this.tournaments = tournaments;
        this.bots = bots;
        this.names = names;
    }

    /** Adding up thousands of games takes most of a second after a restart, so it is done before anyone asks. */
    @EventListener(WebServerInitializedEvent.class)
    void readAhead() {
        ServerRights.start("standings", this::readNewest);
    }

    /** The one exception: the check at a start has found a game's record incomplete. */
    @TransactionalEventListener(ResultsWithdrawn.class)
    void forget() {
        boards.invalidateAll();
    }

    private void readNewest() {
        try {
            tournaments.names().stream().limit(READ_AHEAD).forEach(named -> report(named.id()));
        } catch (DataAccessException | TransactionException | Refusal e) {
            // The server is stopping, or the tournament was deleted. A request would report any other cause.
        }
    }

    TournamentReport report(String id) {
        return ofOnePlan(
                id,
                tournament -> boards.get(
                                new BoardKey(id, tournament.plan().revision(), false),
                                key -> new Board(tournament.plan()))
                        .report(tournament, Integer.MAX_VALUE));
    }

    /** With the standings as they were when only the schedule's first games counted. */
    TournamentReport reportAfter(String id, int games) {
        return ofOnePlan(id, tournament -> {
            // The projector asks for one game more each time, so its board is kept, and taken out while it is in use.
            BoardKey key = new BoardKey(id, tournament.plan().revision(), true);
            Board kept = boards.asMap().remove(key);
            Board board = kept != null && kept.counted.length() <= games ? kept : new Board(tournament.plan());
            TournamentReport report = board.report(tournament, games);
            boards.put(key, board);
            return report;
        });
    }

    private TournamentReport ofOnePlan(String id, Function<Tournament, TournamentReport> reading) {
        // The counts are read before the games, so the standings of a tournament that they call finished are complete.
        return OnePlan.read(
                () -> tournaments.get(id),
                reading,
                read -> tournaments.planOf(id).equals(read.plan()));
    }

    private record BoardKey(String tournament, @Nullable Integer revision, boolean partial) {}

    private final class Board {
        private final Schedule schedule;
        private final Tally tally;
        private final List<Optional<String>> teams;
        private final BitSet counted = new BitSet();
        private final Pace pace = new Pace();

        Board(TournamentPlan plan) {
            schedule = plan.schedule();
            tally = plan.emptyTally();
            teams = plan.players().stream()
                    .map(player -> bots.teamOf(player.bot()))
                    .toList();
        }

        synchronized TournamentReport report(Tournament tournament, int slots) {
            if (tally.games() < tournament.count(GameStatus.FINISHED)) {
                addNewGames(tournament.id(), slots);
            }
            boolean running = tournament.status() == Tournament.Status.RUNNING;
            // Looked up each time, since a team can be renamed.
            Map<String, String> named = teams.stream().anyMatch(Optional::isPresent) ? names.byId() : Map.of();
            List<@Nullable String> teamNames = new ArrayList<>();
            teams.forEach(team -> teamNames.add(team.map(named::get).orElse(null)));
            return TournamentReport.of(
                    tournament,
                    teamNames,
                    tally.games(),
                    tally.standings(),
                    running ? pace.secondsFor(tournament.left()) : null);
        }

        /** Finds their slots first, since one slow game can be followed by thousands that are counted. */
        private void addNewGames(String tournament, int slots) {
            BitSet fresh = games.slotsWith(tournament, GameStatus.FINISHED, counted.nextClearBit(0), slots);
            fresh.andNot(counted);
            for (int from = fresh.nextSetBit(0); from >= 0; from = fresh.nextSetBit(fresh.nextClearBit(from))) {
                games.forEachBetween(tournament, from, fresh.nextClearBit(from), this::add);
            }
        }

        private void add(TournamentGame game) {
            tally.add(
                    schedule.fixture(game.slot()),
                    game.results().stream()
                            .map(result -> {
                                BotUsage usage = game.usages().get(result.company());
                                return new CompanyOutcome(
                                        result,
                                        usage.fouls(),
                                        game.dropouts().contains(result.company()),
                                        usage.cpuSeconds());
                            })
                            .toList());
            counted.set(game.slot());
            pace.add(Objects.requireNonNull(game.startedAt()), Objects.requireNonNull(game.endedAt()));
        }
    }
}
