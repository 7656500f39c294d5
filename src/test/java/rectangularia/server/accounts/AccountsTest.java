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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.server.entries.Entries;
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
    void anAssistantRunsTheCourseButHasNeitherTheStaffNorTheBackups() {
        Slip ada = newAssistant("Ada");
        Client session = course.visitor().logIn("ada", ada.password);
        Client program = course.visitor().with("Authorization", "Bearer " + newToken(session));
        for (Client assistant : List.of(session, program)) {
            assertThat(assistant.get("/teams").expect(200).text()).doesNotContain("/staff");
            assistant.post("/api/games", GAME).expect(201);
            assistant.post("/api/games", GAME).expect(201);
            assistant.get("/api/backup").problem(403);
            for (String path : List.of("/staff", "/staff/" + ada.id + "/password", "/staff/" + ada.id + "/delete")) {
                assistant.submit(path, Map.of("assistant", "Friend")).expect(403);
            }
        }
        session.post("/api/teams", Map.of("name", "Made by Ada")).expect(201);

        assertThat(session.json("/api/teams").findValuesAsText("name"))
                .contains("Made by Ada")
                .doesNotContain("Ada", "instructor");
        assertThat(course.server().bean(Entries.class).current())
                .isNotEmpty()
                .noneMatch(entry -> entry.team().equals(ada.id));
        assertThat(course.server().bean(TeamNames.class).byId()).doesNotContainKeys(ada.id, "instructor");
    }

    @Test
    void noRouteForTeamsReachesTheStaffAndNoneForAssistantsATeam() {
        Slip bea = newAssistant("Bea");
        Client assistant = course.visitor().logIn("Bea", bea.password);
        Client instructor = course.instructor();
        Map<String, String> fields = Map.of("name", "Taken over", "headings[0]", "Name", "cells[0]", "Una");
        for (String staff : List.of("instructor", bea.id)) {
            assistant.get("/teams/" + staff).expect(404);
            for (String change : List.of("password", "delete", "name", "students")) {
                assistant.submit("/teams/" + staff + "/" + change, fields).expect(404);
            }
            assistant.send("POST", "/api/teams/" + staff + "/password").problem(404);
            assistant.send("DELETE", "/api/teams/" + staff).problem(404);
        }
        assertThat(assistant.submit("/teams", Map.of("name", "BEA")).expect(400).text())
                .contains("a login of the staff");
        for (String other : List.of(
                "instructor", course.createTeam("No assistant").get("id").asText())) {
            instructor.send("POST", "/staff/" + other + "/password").expect(404);
            instructor.send("POST", "/staff/" + other + "/delete").expect(404);
        }
        assertThat(instructor
                        .submit("/staff", Map.of("assistant", "no assistant"))
                        .expect(409)
                        .text())
                .contains("is taken");
        assistant.get("/teams").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "delete"})
    void resettingOrRemovingAnAssistantEndsItsLoginsAndToken(String change) {
        Slip cy = newAssistant("Cy " + change);
        Client session = course.visitor().logIn("Cy " + change, cy.password);
        Client program = course.visitor().with("Authorization", "Bearer " + newToken(session));
        program.get("/api/teams").expect(200);

        course.instructor().send("POST", "/staff/" + cy.id + "/" + change).expect(303);

        session.get("/api/teams").problem(401);
        program.get("/api/teams").problem(401);
        assertThat(logIn("Cy " + change, cy.password, "/").header("Location")).contains("failed");
    }

    @Test
    void aRenamedTeamKeepsItsSessionsItsTokenAndItsColour() {
        course.createTeam("Neighbours");
        JsonNode team = course.createTeam("Before");
        String id = team.get("id").asText();
        String password = team.get("password").asText();
        int colour = course.server().bean(TeamNames.class).colourOf(id);
        Client session = course.visitor().logIn("Before", password);
        Client program = course.visitor().with("Authorization", "Bearer " + newToken(session));
        Client instructor = course.instructor();
        String rename = "/teams/" + id + "/name";

        assertThat(instructor
                        .submit(rename, Map.of("name", "NEIGHBOURS"))
                        .expect(409)
                        .text())
                .contains("taken by another team", "value=\"NEIGHBOURS\"");
        assertThat(instructor
                        .submit(rename, Map.of("name", "Instructor"))
                        .expect(409)
                        .text())
                .contains("taken by a member of staff");
        instructor.submit(rename, Map.of("name", " ")).expect(400);
        instructor.submit(rename, Map.of("name", "after")).expect(303);
        instructor.submit(rename, Map.of("name", "After")).expect(303);

        for (Client open : List.of(session, program, course.visitor().logIn("After", password))) {
            assertThat(open.get("/account").expect(200).text())
                    .contains(">After<")
                    .doesNotContain(">Before<");
        }
        assertThat(logIn("Before", password, "/").header("Location")).contains("failed");
        instructor.send("DELETE", "/api/teams/" + id).expect(204);
        assertThat(course.server().bean(TeamNames.class).colourOf(id)).isEqualTo(colour);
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

    private record Slip(String id, String password) {}

    private static Slip newAssistant(String name) {
        Client instructor = course.instructor();
        instructor.submit("/staff", Map.of("assistant", name)).expect(303);
        String password = instructor.get("/teams").text().replaceFirst("(?s).*class=\"secret\">(\\w+)<.*", "$1");
        return new Slip(
                course.server()
                        .bean(AccountRepository.class)
                        .byName(name)
                        .orElseThrow()
                        .id(),
                password);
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
