package rectangularia.server.tournaments;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import rectangularia.auction.Result;
import rectangularia.server.games.BotUsage;
import rectangularia.server.games.GameStatus;
import rectangularia.server.storage.Times;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;
import rectangularia.tournament.CompanyOutcome;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Tally;

/** Standings, from the stored results. A finished game never changes, so each is read once and remembered. */
@Component
class StandingsCache {
    private static final int REMEMBERED = 32;
    private static final int READ_AHEAD = 4;
    private static final String PARTIAL = "/partial";

    private final JdbcClient jdbc;
    private final TournamentRepository tournaments;
    private final Cache<String, Board> boards =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    StandingsCache(JdbcClient jdbc, TournamentRepository tournaments) {
        this.jdbc = jdbc;
        this.tournaments = tournaments;
    }

    /** Adding up thousands of games takes most of a second after a restart, so it is done before anyone asks. */
    @EventListener(WebServerInitializedEvent.class)
    void readAhead() {
        Thread reader = new Thread(this::readNewest, "standings");
        reader.setDaemon(true);
        reader.start();
    }

    private void readNewest() {
        try {
            tournaments.newest(READ_AHEAD).forEach(this::report);
        } catch (DataAccessException | Refusal e) {
            // The server is stopping, or the tournament was deleted. A request would report any other cause.
        }
    }

    TournamentReport report(String id) {
        // The counts are read first, so the standings of a tournament that they call finished are complete.
        Tournament tournament = tournaments.get(id);
        return boards.get(id, key -> new Board(tournament.terms())).report(tournament, Integer.MAX_VALUE);
    }

    /** With the standings as they were when only the schedule's first games counted. */
    TournamentReport reportAfter(String id, int games) {
        Tournament tournament = tournaments.get(id);
        // The projector asks for one game more each time, so its board is kept, and taken out while it is in use.
        Board kept = boards.asMap().remove(id + PARTIAL);
        Board board = kept != null && kept.counted.length() <= games ? kept : new Board(tournament.terms());
        TournamentReport report = board.report(tournament, games);
        boards.put(id + PARTIAL, board);
        return report;
    }

    private final class Board {
        private final Schedule schedule;
        private final Tally tally;
        private final BitSet counted = new BitSet();
        private final Pace pace = new Pace();

        Board(TournamentPlan terms) {
            schedule = terms.schedule();
            tally = terms.emptyTally();
        }

        synchronized TournamentReport report(Tournament tournament, int slots) {
            if (tally.games() < tournament.count(GameStatus.FINISHED)) {
                addNewGames(tournament.id(), slots);
            }
            boolean running = tournament.status() == Tournament.Status.RUNNING;
            return TournamentReport.of(
                    tournament, tally.games(), tally.standings(), running ? pace.secondsFor(tournament.left()) : null);
        }

        /** Finds them by the index alone, since one slow game can be followed by thousands that are counted. */
        private void addNewGames(String tournament, int slots) {
            BitSet fresh = new BitSet();
            jdbc.sql(
                            "SELECT slot FROM games WHERE tournament_id = ? AND status = 'FINISHED' AND slot >= ? AND slot < ?")
                    .params(tournament, counted.nextClearBit(0), slots)
                    .query(Integer.class)
                    .list()
                    .forEach(fresh::set);
            fresh.andNot(counted);
            for (int from = fresh.nextSetBit(0); from >= 0; from = fresh.nextSetBit(fresh.nextClearBit(from))) {
                jdbc.sql("""
                                SELECT slot, results, usages, started_at, ended_at FROM games
                                WHERE tournament_id = ? AND slot >= ? AND slot < ?""").params(tournament, from, fresh.nextClearBit(from)).query(this::add);
            }
        }

        private void add(ResultSet row) throws SQLException {
            int slot = row.getInt("slot");
            BotUsage[] usages = Json.read(row.getString("usages"), BotUsage[].class);
            tally.add(
                    schedule.fixture(slot),
                    Arrays.stream(Json.read(row.getString("results"), Result[].class))
                            .map(result -> new CompanyOutcome(
                                    result, usages[result.company()].fouls(), usages[result.company()].cpuSeconds()))
                            .toList());
            counted.set(slot);
            pace.add(Times.of(row, "started_at"), Times.of(row, "ended_at"));
        }
    }
}
