package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.SlowBots;
import rectangularia.testing.TestServer;

class AccountsTest {
    private static final Map<String, Object> GAME = Map.of("map", "example", "players", List.of("frugal", "frugal"));

    private static Course course;

    @BeforeAll
    static void open() {
        course = Course.open(
                TestServer.scratchFolder(),
                "--rectangularia.game-threads=0",
                "--rectangularia.quota.games-at-once=1",
                "--rectangularia.quota.games-per-day=2",
                "--rectangularia.quota.maps=1");
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void aTokenActsForItsTeamAndNoSecretIsStoredPlain() {
        String password = course.createTeam("Keepers").get("password").asText();
        String token = newToken(course.visitor().logIn(" keepers ", password));
        course.visitor()
                .with("Authorization", "Bearer " + token)
                .post("/api/games", GAME)
                .expect(201);
        course.visitor()
                .with("Authorization", "Bearer " + token)
                .get("/api/teams")
                .problem(403);
        course.visitor()
                .with("Authorization", "Bearer x" + token)
                .get("/api/games")
                .problem(401);
        assertThat(course.server()
                        .bean(JdbcTemplate.class)
                        .queryForList("SELECT * FROM accounts")
                        .toString())
                .contains("Keepers", "{bcrypt}")
                .doesNotContain(password, token, Course.PASSWORD);
    }

    @Test
    void aListGivesOneSheetOnceAndTheSessionHoldsOnlyItsLoginAsText() {
        Client instructor = course.instructor();
        course.createTeam("Listed 1");
        byte[] list = "Student;Team\nA;Listed 1\nB;Listed 2\nC;Listed 3\nD;Listed 3".getBytes(StandardCharsets.UTF_16);
        instructor.upload("/teams", Map.of("file:class.csv", list)).expect(303);

        assertThat(course.server()
                        .bean(JdbcTemplate.class)
                        .queryForList("SELECT attribute_bytes FROM spring_session_attributes", byte[].class))
                .isNotEmpty()
                .allSatisfy(stored ->
                        assertThat(stored).asString(StandardCharsets.UTF_8).matches("\\w+ [0-9a-f]{64}"));
        String sheet = instructor.get("/teams").text();
        List<String> passwords = Pattern.compile("class=\"secret\">(\\w+)<")
                .matcher(sheet)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(passwords).hasSize(2);
        assertThat(sheet).contains("One team of the list exists already");
        course.visitor().logIn("Listed 3", passwords.get(1));
        assertThat(instructor.get("/teams").text()).doesNotContain(passwords);
    }

    @Test
    void aResetEndsThePasswordTheSessionsAndTheToken() {
        JsonNode team = course.createTeam("forgetful");
        Client session =
                course.visitor().logIn("forgetful", team.get("password").asText());
        Client program = course.visitor().with("Authorization", "Bearer " + newToken(session));
        JsonNode reset = course.instructor()
                .send("POST", "/api/teams/" + team.get("id").asText() + "/password")
                .json();

        session.post("/api/games", GAME).problem(401);
        program.post("/api/games", GAME).problem(401);
        assertThat(logIn("forgetful", team.get("password").asText(), "/").header("Location"))
                .contains("failed");
        course.visitor().logIn("forgetful", reset.get("password").asText());
    }

    @Test
    void aDeletedTeamIsLoggedOutAndItsGamesStay() {
        JsonNode team = course.createTeam("leavers");
        Client session = course.visitor().logIn("leavers", team.get("password").asText());
        String game = session.post("/api/games", GAME).id();
        course.instructor()
                .send("DELETE", "/api/teams/" + team.get("id").asText())
                .expect(204);
        assertThat(session.get("/account").header("Location")).isEqualTo("/login?next=%2Faccount");
        course.visitor().get("/api/games/" + game).expect(200);
    }

    @Test
    void aNameIsTakenInAnyCaseAndTheInstructorIsNoTeam() {
        assertThat(course.instructor()
                        .post("/api/teams", Map.of("name", "INSTRUCTOR"))
                        .problem(409))
                .contains("is taken");
        course.instructor().send("DELETE", "/api/teams/instructor").problem(404);
    }

    @Test
    void repeatedFailuresAreMadeToWaitAndOthersAreNot() {
        course.createTeam("guessed");
        Client.Answer answer = logIn("guessed", "wrong", "/");
        for (int tries = 1; tries < 20 && answer.status() != 429; tries++) {
            answer = logIn("guessed", "x".repeat(100), "/");
        }
        assertThat(answer.expect(429).text()).contains("Try again in");
        course.instructor().get("/teams").expect(200);
    }

    @Test
    void aLoginLeadsOnlyToAPageOfThisServer() {
        assertThat(logIn("instructor", Course.PASSWORD, "/games/new?map=hub").header("Location"))
                .isEqualTo("/games/new?map=hub");
        for (String elsewhere :
                List.of("//elsewhere.example", "/\\elsewhere.example", "https://elsewhere.example", "/a\r\nX: y")) {
            assertThat(logIn("instructor", Course.PASSWORD, elsewhere).header("Location"))
                    .isEqualTo("/");
        }
    }

    @Test
    void aTeamIsHeldToItsQuotaAndTheInstructorIsNot() {
        Client team = course.newTeam("eager");
        String first = team.post("/api/games", GAME).id();
        assertThat(team.post("/api/games", GAME).problem(429)).contains("quota of 1 unfinished games");
        team.send("POST", "/api/games/" + first + "/cancel").expect(200);
        team.send("POST", "/api/games/" + team.post("/api/games", GAME).id() + "/cancel")
                .expect(200);
        assertThat(team.post("/api/games", GAME).problem(429)).contains("quota of 2 games in 24 hours");

        byte[] zip = team.get("/api/maps/"
                        + team.json("/api/games/" + first).get("map").asText() + "/files.zip")
                .bytes();
        team.upload("/api/maps", Map.of("name", "one", "zip", zip)).expect(201);
        assertThat(team.upload("/api/maps", Map.of("name", "two", "zip", zip)).problem(429))
                .contains("quota of 1 maps");
        for (int game = 0; game < 3; game++) {
            course.instructor().post("/api/games", GAME).expect(201);
        }
    }

    @Test
    void aTeamCannotTurnOffTheLimitsOfAGame() {
        Map<String, Object> endless =
                Map.of("map", "example", "players", List.of("frugal", "frugal"), "rules", Map.of("turnSeconds", 0));
        assertThat(course.newTeam("patient").post("/api/games", endless).problem(403))
                .contains("only the instructor");
    }

    @Test
    void aPracticeGameIsStoppedWhenItsTimeIsUp(@TempDir Path folder) {
        SlowBots.install(folder);
        try (Course strict = Course.open(folder, "--rectangularia.quota.time-per-game=1s")) {
            String game = strict.newTeam("dawdlers").startGame("example", 1, "frugal", SlowBots.STUCK);
            assertThat(strict.visitor()
                            .awaitStatus("/api/games/" + game, "FAILED")
                            .get("failure")
                            .asText())
                    .contains("A practice game may run for");
        }
    }

    @Test
    void withAccountsOffTheirPagesSaySo() {
        assertThat(TestServer.shared().client().get("/login").expect(409).text())
                .contains("Accounts are off");
    }

    private static Client.Answer logIn(String name, String password, String next) {
        return course.visitor().submit("/login", Map.of("name", name, "password", password, "next", next));
    }

    private static String newToken(Client session) {
        session.send("POST", "/account/token").expect(303);
        String token = session.get("/account").text().replaceFirst("(?s).*class=\"secret\">(\\w+)<.*", "$1");
        assertThat(session.get("/account").text()).contains("Replace the token").doesNotContain(token);
        return token;
    }
}
