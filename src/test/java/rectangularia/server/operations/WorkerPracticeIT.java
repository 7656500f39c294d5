package rectangularia.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.hosting.TestBots;
import rectangularia.server.storage.Outage;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestDrafts;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

/** Drafts, comparisons and the ladder, on a server that plays nothing and shares no folder with its worker. */
class WorkerPracticeIT {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private static TestPostgres postgres;
    private static Course course;
    private static ServerProcess worker;
    private static Client team;

    @BeforeAll
    static void start() throws IOException {
        TestBots.sandbox();
        postgres = new TestPostgres();
        Path folder = TestServer.scratchFolder();
        course = Course.open(
                folder,
                withDatabase(
                        "--rectangularia.game-threads=0",
                        "--rectangularia.tournament-threads=0",
                        "--rectangularia.ladder.records=4",
                        "--rectangularia.quota.games-per-day=4"));
        worker = ServerProcess.run(folder.resolve("worker"), Map.of(), withDatabase("worker"));
        team = course.newTeam("rockets");
        team.post("/api/drafts/save?after=0", TestDrafts.of("rocket", TestDrafts.python(0)))
                .expect(201);
        team.post("/api/drafts/save?after=1", TestDrafts.of("rocket", TestDrafts.python(1)))
                .expect(201);
        worker.awaitOutput("taking games");
    }

    @AfterAll
    static void stop() throws IOException {
        if (worker != null) {
            worker.close();
        }
        if (course != null) {
            course.close();
        }
        if (postgres != null) {
            postgres.close();
        }
    }

    @Test
    void aDraftIsBuiltAndPlayedByTheWorkerAndStaysPrivate() {
        Client author = course.newTeam("drafters");
        Map<String, String> file =
                Map.of("path", "MyBot.java", "text", TestBots.java("System.out.println(\"my plan\");"));
        String game = "/api/games/"
                + author.post(
                                "/api/drafts/play?map=example&rivals=frugal",
                                Map.of("name", "sketch", "files", List.of(file)))
                        .id();

        assertThat(author.awaitStatus(game, "FINISHED").findValuesAsText("fouls"))
                .containsOnly("0");
        assertThat(author.get(game + "/logs/0").text()).contains("my plan");
        team.get(game).expect(404);
    }

    @Test
    void aComparisonIsPlayedUntilTheQuotaEndsIt() {
        String page = team.submit("/bots/rocket/comparisons", Map.of("newer", "2", "older", "1"))
                .expect(303)
                .header("Location");

        String ended = await().atMost(PATIENCE)
                .until(() -> team.get(page).expect(200).text(), text -> !text.contains("id=\"stop\""));

        assertThat(ended).contains("quota of 4 games", "In 2 pairs of games");
        assertThat(team.get("/bots/rocket").expect(200).text()).contains(page);
    }

    @Test
    void theLadderRatesAnUploadKeepsFewRecordsAndGoesOnAfterARestartOfTheDatabase() throws IOException {
        Client instructor = course.instructor();
        instructor.submit("/ladder/on", Map.of()).expect(303);
        try {
            await().atMost(PATIENCE).until(() -> rocket().path("games").asInt() >= 3);
            restartTheDatabase();
            await().atMost(PATIENCE).until(() -> team.get("/health").status() == 200);
            int before = await().atMost(PATIENCE)
                    .ignoreExceptionsInstanceOf(AssertionError.class)
                    .until(() -> rocket().path("games").asInt(), games -> games >= 3);
            await().atMost(PATIENCE).until(() -> rocket().path("games").asInt() >= before + 6);
        } finally {
            instructor.submit("/ladder/off", Map.of()).expect(303);
        }

        assertThat(rocket().get("dropouts").asInt()).isZero();
        assertThat(team.get("/ladder").expect(200).text()).contains("rockets");
        team.get("/bots/rocket").expect(200);
        JdbcTemplate jdbc = course.server().bean(JdbcTemplate.class);
        assertThat(jdbc.queryForObject("SELECT COUNT(game_id) FROM ladder_games", Integer.class))
                .isBetween(1, 1 + Math.max(4, 2 * Runtime.getRuntime().availableProcessors()));
    }

    /** Meanwhile a team is told what is wrong, although its session cannot be read. */
    private static void restartTheDatabase() throws IOException {
        postgres.stop("fast");
        try {
            var page = CompletableFuture.supplyAsync(() -> team.get("/ladder"));
            assertThat(team.get("/api/ladder").problem(503)).contains(Outage.NO_ANSWER);
            assertThat(page.join().expect(503).text()).contains(Outage.NO_ANSWER, "Rectangularia");
        } finally {
            postgres.start();
        }
    }

    private static JsonNode rocket() {
        JsonNode standings = team.json("/api/ladder").get("standings");
        return standings
                .valueStream()
                .filter(line -> line.get("player").asText().equals("rockets"))
                .findFirst()
                .orElse(standings.path("none"));
    }

    private static String[] withDatabase(String... first) {
        return Stream.concat(Stream.of(first), postgres.settings("postgres").stream())
                .toArray(String[]::new);
    }
}
