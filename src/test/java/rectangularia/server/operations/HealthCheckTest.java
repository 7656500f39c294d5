package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.TestServer;

/** The server plays nothing, and the test does to the queue what a worker would. */
class HealthCheckTest {
    private static TestServer server;

    private final HealthCheck health = server.bean(HealthCheck.class);
    private final JdbcTemplate jdbc = server.bean(JdbcTemplate.class);
    private Instant now = Instant.now();

    @BeforeAll
    static void start() {
        server = new TestServer(TestServer.scratchFolder(), "--rectangularia.game-threads=0");
        server.bean(HealthCheck.class).stop();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void emptyTheQueue() {
        jdbc.update("DELETE FROM game_queue");
        assertThat(after(3600)).isEmpty();
    }

    @Test
    void gamesThatNobodyTakesAreAProblemAfterAWhile() {
        server.client().startGame("example", 1, "frugal", "random");

        assertThat(after(0)).isEmpty();
        assertThat(after(20)).isEmpty();
        assertThat(after(20)).singleElement().asString().startsWith("Games are waiting");
        assertThat(afterHeartbeat(1)).isEmpty();
    }

    @Test
    void aGameIsStuckWhenItsHeartbeatGoesOnAndItsRecordDoesNot() {
        server.client().startGame("example", 1, "frugal", "random");
        jdbc.update("UPDATE games SET event_count = 5");

        assertThat(afterHeartbeat(0)).isEmpty();
        assertThat(afterHeartbeat(60)).isEmpty();
        assertThat(afterHeartbeat(60)).singleElement().asString().startsWith("A game is stuck");
        jdbc.update("UPDATE games SET event_count = 6");
        assertThat(afterHeartbeat(1)).isEmpty();
    }

    @Test
    void aGameWithNoTimeLimitIsNeverStuck() {
        Map<String, Object> rules = Map.of("turnSeconds", 0, "gameSeconds", 0);
        server.client()
                .post("/api/games", Map.of("map", "example", "players", List.of("frugal", "random"), "rules", rules))
                .expect(201);
        jdbc.update("UPDATE games SET event_count = 5");

        assertThat(afterHeartbeat(0)).isEmpty();
        assertThat(afterHeartbeat(86_400)).isEmpty();
    }

    @Test
    void gamesThatKeepGoingBackAreAProblem() {
        server.client().startGame("example", 1, "frugal", "random");
        jdbc.update("UPDATE game_queue SET last_failure = CURRENT_TIMESTAMP");

        assertThat(afterHeartbeat(0)).isEmpty();
        assertThat(afterHeartbeat(40)).singleElement().asString().startsWith("Games keep going back");
    }

    private List<String> afterHeartbeat(int seconds) {
        jdbc.update(
                "UPDATE game_queue SET picked = TRUE, last_heartbeat = ?",
                now.plusSeconds(seconds).atOffset(ZoneOffset.UTC));
        return after(seconds);
    }

    private List<String> after(int seconds) {
        now = now.plusSeconds(seconds);
        return health.look(now);
    }
}
