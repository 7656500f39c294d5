package rectangularia.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

class QuestionRoutesTest {
    private static final int PER_DAY = 4;

    private static Course course;
    private static Client owner;
    private static Client other;
    private static String game;
    private static int second;

    @BeforeAll
    static void open() {
        TestBots.sandbox();
        course = Course.open(TestServer.scratchFolder(), "--rectangularia.quota.games-per-day=" + PER_DAY);
        owner = course.newTeam("owners");
        other = course.newTeam("others");
        Course.uploadBot(owner, "ours", "log('old plan')").expect(201);
        game = other.playGame("example", 1, "ours", "frugal");
        second = turnsOf(game, 0).get(1);
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void theNewestVersionAnswersUntilTheDaysQuotaIsUsed() {
        JsonNode same = ask(owner, game, second).expect(200).json();
        assertThat(same.get("version").asText()).isEqualTo("1");
        assertThat(same.get("same").asBoolean()).isTrue();
        assertThat(same.get("outcome")).isEqualTo(owner.record(game).get(second));
        assertThat(same.get("log").asText()).isEqualTo("old plan\n");
        assertThat(same.get("remarks")).isEmpty();

        String passes = TestBots.python("log('new plan')").replace("if opened else", "if True else");
        owner.upload("/api/bots", Map.of("name", "ours", "file:bot.py", passes.getBytes(StandardCharsets.UTF_8)))
                .expect(201);
        assertThat(ask(owner, game, second).json().get("log").asText()).isEqualTo("new plan\n");
        List<Integer> turns = turnsOf(game, 0);
        int last = turns.get(turns.size() - 1);
        assertThat(ask(owner, game, last).json().get("remarks").toString()).contains("gone another way");

        ask(owner, game, second).expect(200);
        assertThat(ask(owner, game, second).problem(429)).contains("quota of " + PER_DAY + " questions");
        ask(course.instructor(), game, second).expect(200);
    }

    @Test
    void aTeamAsksOnlyItsOwnBotInAGameThatItCanSee() {
        assertThat(ask(other, game, second).problem(403)).contains("of your own");
        ask(owner, game, turnsOf(game, 1).get(0)).problem(403);
        for (int at : List.of(-1, 0, 1, 1_000_000)) {
            assertThat(ask(owner, game, at).problem(400)).contains("no turn");
        }

        String hidden = other.post(
                        "/api/games", Map.of("map", "example", "players", List.of("ours", "frugal"), "private", true))
                .id();
        ask(owner, hidden, second).problem(404);

        String imported =
                other.importGame(other.get("/api/games/" + game + "/record").bytes());
        assertThat(ask(other, imported, second).problem(403)).contains("not your team's");
    }

    @Test
    void aStoredLogKeepsItsMarksBesideItsTextAndAnOldOneHasNone() {
        String log = "/api/games/" + game + "/logs/0";
        assertThat(owner.get(log).text()).isEqualTo("old plan\nthe end\n");
        assertThat(owner.json(log + "/marked").get("marks"))
                .map(mark -> mark.get("index") + " " + mark.get("event"))
                .containsExactly("0 " + second, "9 " + (owner.record(game).size() - 1));

        course.server()
                .bean(JdbcClient.class)
                .sql("UPDATE game_logs SET marks = NULL")
                .update();
        assertThat(owner.json(log + "/marked").toString())
                .isEqualTo("{\"text\":\"old plan\\nthe end\\n\",\"marks\":[]}");
    }

    private static Client.Answer ask(Client caller, String id, int at) {
        return await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> caller.send("POST", "/api/viewer/" + id + "/ask?at=" + at),
                        answer -> answer.status() != 204);
    }

    private static List<Integer> turnsOf(String id, int company) {
        List<JsonNode> events = other.record(id);
        return IntStream.range(0, events.size())
                .filter(at -> events.get(at).get("type").asText().matches("bid|pass|foul"))
                .filter(at -> events.get(at).get("company").asInt() == company)
                .boxed()
                .toList();
    }
}
