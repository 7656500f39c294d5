package rectangularia.server.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;
import rectangularia.testing.TestStandings;

class GameAuditTest {
    private static final String UNDO_THE_END = "results = '[]', usages = '[]', event_count = 0, ended_at = NULL";

    private static final int FINISHED_IN_RELEASE_1 = 14;

    /** What a torn transaction can leave of a finished game. The first is what was seen to happen. */
    static final List<String> TEARS = List.of(
            "UPDATE games SET status = 'RUNNING', " + UNDO_THE_END + " WHERE id = ?",
            "UPDATE games SET status = 'QUEUED', attempt = 0, " + UNDO_THE_END + " WHERE id = ?",
            "DELETE FROM game_chunks WHERE game_id = ? AND first_event > 0",
            "DELETE FROM game_chunks WHERE game_id = ? AND first_event = 0",
            "DELETE FROM game_summaries WHERE game_id = ?",
            "UPDATE game_chunks SET events = SUBSTRING(events FROM 1 FOR 20) WHERE game_id = ?");

    @TempDir
    Path folder;

    @Test
    void aStartReplaysEachTornGameAndNoOther() {
        String tournament;
        JsonNode standings;
        List<List<JsonNode>> records;
        try (TestServer server = new TestServer(folder)) {
            tournament = play(server.client(), 8);
            standings = standings(server.client(), tournament);
            records = records(server.client(), tournament);
            await().until(() -> server.bean(BacklogRepository.class).games().isEmpty());
            for (int slot = 0; slot < TEARS.size(); slot++) {
                assertThat(server.bean(JdbcTemplate.class).update(TEARS.get(slot), game(tournament, slot)))
                        .isPositive();
            }
        }
        try (TestServer server = new TestServer(folder)) {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> column(server, "attempt", tournament).equals("2 1 2 2 2 2 1 1"));
            assertThat(standings(server.client(), tournament)).isEqualTo(standings);
            assertThat(records(server.client(), tournament)).isEqualTo(records);
        }
    }

    @Test
    void pausedCancelledImportedAndPeoplesGamesStayOutOfTheQueue() {
        TestServer server = TestServer.shared();
        Client client = server.client();
        JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
        String paused = play(client, 2);
        String cancelled = play(client, 2);
        String imported = client.importGame(TestRecords.example("X", "Y", "Z"));
        String people = "people-" + imported;
        await().until(() -> server.bean(BacklogRepository.class).games().stream()
                .noneMatch(game -> game.startsWith(paused) || game.startsWith(cancelled)));
        jdbc.update("UPDATE tournaments SET control = 'PAUSED' WHERE id = ?", paused);
        jdbc.update("UPDATE tournaments SET control = 'CANCELLED' WHERE id = ?", cancelled);
        List.of(game(paused, 0), game(cancelled, 0), imported).forEach(game -> jdbc.update(TEARS.get(0), game));
        jdbc.update("""
                INSERT INTO games (id, map_id, seed, rules, kind, status, attempt)
                SELECT ?, map_id, seed, rules, 'PEOPLE', status, attempt FROM games WHERE id = ?""", people, imported);
        try {
            server.bean(GameAudit.class).checkUnfinished();

            assertThat(column(server, "status", paused)).isEqualTo("QUEUED FINISHED");
            assertThat(column(server, "status", cancelled)).isEqualTo("CANCELLED FINISHED");
            assertThat(jdbc.queryForList("SELECT status FROM games WHERE id IN (?, ?)", String.class, imported, people))
                    .containsExactly("RUNNING", "RUNNING");
            assertThat(server.bean(BacklogRepository.class).games())
                    .doesNotContain(game(paused, 0), game(cancelled, 0), imported, people);
        } finally {
            jdbc.update("DELETE FROM games WHERE id IN (?, ?)", imported, people);
        }
        client.send("POST", "/api/tournaments/" + paused + "/resume").expect(200);
        client.awaitStatus("/api/tournaments/" + paused, "FINISHED");
    }

    @Test
    void release1sSoundRecordsAreWhole() {
        TestCommands.run(
                "restore",
                "src/test/resources/released/1/backup.zip",
                "--rectangularia.data-dir=" + folder.resolve("data"));
        try (TestServer server = new TestServer(folder)) {
            JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> jdbc.queryForObject(
                            "SELECT EXTRACT(YEAR FROM checked_until) > 1970 FROM record_checks", Boolean.class));
            assertThat(jdbc.queryForList("SELECT attempt FROM games WHERE status = 'FINISHED'", Integer.class))
                    .hasSize(FINISHED_IN_RELEASE_1)
                    .containsOnly(1);
        }
    }

    static String play(Client client, int games) {
        String id = start(client, games);
        standings(client, id);
        return id;
    }

    static String start(Client client, int games) {
        return client.post(
                        "/api/tournaments",
                        Map.of(
                                "name",
                                "audited",
                                "maps",
                                List.of("grid"),
                                "players",
                                List.of("random", "traffic"),
                                "games",
                                games))
                .id();
    }

    static JsonNode standings(Client client, String tournament) {
        return TestStandings.of(client.awaitStatus("/api/tournaments/" + tournament, "FINISHED"));
    }

    static String column(TestServer server, String column, String tournament) {
        return String.join(
                " ",
                server.bean(JdbcTemplate.class)
                        .queryForList(
                                "SELECT " + column + " FROM games WHERE tournament_id = ? ORDER BY slot",
                                String.class,
                                tournament));
    }

    private static List<List<JsonNode>> records(Client client, String tournament) {
        return IntStream.range(0, TEARS.size())
                .mapToObj(slot -> client.record(game(tournament, slot)))
                .toList();
    }

    static String game(String tournament, int slot) {
        return tournament + "-0000" + (slot + 1);
    }
}
