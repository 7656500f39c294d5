package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.TestBots;
import rectangularia.server.background.ServerRights;
import rectangularia.server.games.GameRepository;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** Tries every line of access.txt on every hidden thing, so a new route is covered as soon as it has its line. */
class HiddenTest {
    private static final Instant DEADLINE = Instant.parse("2031-01-01T12:00:00Z");
    private static final String QUERY = "?at=2&from=1&to=2&company=0";
    private static final List<String> SECRET_WORDS = List.of("Atlantis", "Lyonesse");

    private static Course course;
    private static Client instructor;
    private static Client owner;
    private static Client other;
    private static List<String> routes;

    @BeforeAll
    static void open() throws IOException {
        TestClock.set(DEADLINE.minusSeconds(60));
        course = Course.open(TestServer.scratchFolder(), TestClock.FLAG);
        instructor = course.instructor();
        owner = course.newTeam("owners");
        other = course.newTeam("others");
        routes = Files.readAllLines(Path.of("src/test/resources/access.txt")).stream()
                .filter(line -> line.matches("..O. .*"))
                .map(line -> line.substring(5))
                .filter(route -> route.startsWith("GET") || route.contains("{id}"))
                .filter(route -> !route.matches("GET /(error|api/(docs|openapi)|manual|downloads).*"))
                .toList();
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void aPrivateGameIsSeenByItsTeamAndTheInstructorUntilTheTeamSharesIt() {
        String game = owner.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("frugal", "builder"), "private", true))
                .id();
        owner.awaitStatus("/api/games/" + game, "FINISHED");

        assertHidden(List.of(other, course.visitor()), List.of(game));
        assertShown(owner, "games|viewer", game);
        assertThat(owner.get("/games").text()).contains(game, "Private");
        assertThat(instructor.get("/api/games").text()).contains(game);

        owner.submit("/games/" + game + "/privacy", Map.of("private", "false")).expect(303);
        assertShown(other, "games|viewer", game);
        assertShown(course.visitor(), "api/games|viewer", game);
        other.submit("/games/" + game + "/privacy", Map.of("private", "true")).expect(403);
    }

    @Test
    void aThreadWithNoLoginSeesWhatIsHiddenOnlyWhileItAsksTo() {
        String game = owner.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("frugal", "builder"), "private", true))
                .id();
        GameRepository games = course.server().bean(GameRepository.class);

        assertThat(ServerRights.get(() -> games.load(List.of(game)))).hasSize(1);
        assertThat(games.load(List.of(game))).isEmpty();
        try (Spectator spectator = new Spectator(owner, "/ws/games/" + game)) {
            assertThat(spectator.awaitClose()).isEqualTo("1000 FINISHED");
            assertThat(spectator.events(0)).isNotEmpty();
        }
    }

    @Test
    void aRoundsMapsAndResultsAreHiddenUntilTheyAreRevealed() {
        TestBots.sandbox();
        Course.uploadBot(owner, "ours", "pass").expect(201);
        String draft = Course.uploadMap(owner, "Lyonesse draft");
        String chosen = Course.uploadMap(instructor, "Atlantis");
        Map<String, String> fields = Map.of(
                "deadline", "2031-01-01T12:00", "maps", chosen, "players", "frugal", "hiding", "MAPS_AND_RESULTS");
        String round = Course.planRound(instructor, fields);
        // Next week's round hides the same maps, and must not keep this week's games from being watched.
        Course.planRound(instructor, Map.of("maps", chosen, "hiding", "MAPS"));
        String entered = Course.uploadMap(owner, "Lyonesse");
        String practice = owner.playGame(entered, 1, "frugal", "builder");
        Map<String, Object> request = Map.of(
                "name", "Atlantis trial", "maps", List.of(chosen), "players", List.of("frugal", "builder"), "games", 1);
        String trial = instructor.post("/api/tournaments", request).id();

        assertThat(other.get("/rounds/" + round).text())
                .contains("1 hidden map")
                .doesNotContain(SECRET_WORDS);
        assertThat(other.post("/api/games", Map.of("map", chosen, "players", List.of("frugal", "frugal")))
                        .problem(400))
                .contains("no map");

        TestClock.set(DEADLINE.plusSeconds(1));
        String tournament = RoundSteps.awaitPlayed(course, round);
        String game = instructor
                .json("/api/tournaments/" + tournament + "/games")
                .at("/items/1/id")
                .asText();

        assertHidden(
                List.of(other, course.visitor()), List.of(chosen, draft, entered, practice, trial, tournament, game));
        for (String path : List.of(
                "/api/maps/" + chosen,
                "/api/tournaments/" + tournament,
                "/api/games/" + game,
                "/api/games/" + game + "/logs/0")) {
            owner.get(path).problem(404);
        }
        assertThat(other.get("/games").text()).doesNotContain("value=\"ours\"");
        assertThat(instructor.get("/games").text()).contains("value=\"ours\"");
        assertThat(owner.get("/rounds/" + round).text()).contains("Lyonesse").doesNotContain("Atlantis", tournament);
        assertShown(owner, "maps", entered);
        assertShown(instructor, "tournaments", tournament);
        assertShown(course.newAssistant("helper"), "tournaments", tournament);

        instructor.send("POST", "/rounds/" + round + "/reveal").expect(200);
        assertShown(other, "maps", chosen);
        assertShown(other, "maps", entered);
        assertShown(other, "tournaments", tournament);
        assertShown(other, "games|viewer", game);
        assertThat(other.json("/api/tournaments/" + tournament).get("teams").toString())
                .isEqualTo("[\"owners\",null]");
        other.get("/api/maps/" + draft).problem(404);
    }

    /** Each route answers as it does for an id that nothing has, and no answer names anything hidden. */
    private static void assertHidden(List<Client> outsiders, List<String> ids) {
        SoftAssertions all = new SoftAssertions();
        for (Client outsider : outsiders) {
            JsonNode games = outsider.json("/api/games?size=200");
            all.assertThat(games.get("total").asInt())
                    .isEqualTo(games.get("items").size());
            for (String route : routes) {
                int unknown = ask(outsider, route, "nothing").status;
                for (String id : ids) {
                    Reaction reaction = ask(outsider, route, id);
                    all.assertThat(reaction.status).as("%s for %s", route, id).isEqualTo(unknown);
                    // A refusal or a form may repeat the id that it was given.
                    all.assertThat(reaction.text.replace(id, ""))
                            .as(route)
                            .doesNotContain(SECRET_WORDS)
                            .doesNotContain(ids.stream()
                                    .filter(each -> !id.startsWith(each + "-"))
                                    .toList());
                }
                if (!route.contains("{id}")) {
                    all.assertThat(ask(outsider, route, "").text).as(route).doesNotContain(ids);
                }
            }
        }
        all.assertAll();
    }

    /** Proves that the same requests do reach a thing that is not hidden. */
    private static void assertShown(Client caller, String kinds, String id) {
        assertThat(routes)
                .filteredOn(route -> route.matches("GET .*/(" + kinds + ")/\\{id}.*"))
                .hasSizeGreaterThan(4)
                .allSatisfy(route ->
                        assertThat(ask(caller, route, id).status).as(route).isIn(200, Spectator.ADMITTED));
    }

    private record Reaction(int status, String text) {}

    private static Reaction ask(Client caller, String route, String id) {
        String[] methodAndPath = route.split(" ", -1);
        String path = methodAndPath[1].replace("{id}", id).replaceAll("\\{\\w+}", "0");
        if (path.startsWith("/ws/")) {
            return new Reaction(Spectator.handshake(caller, path), "");
        }
        String filter = id.isEmpty() || route.contains("{id}") ? "" : "&map=" + id + "&copy=" + id;
        Client.Answer answer = caller.send(methodAndPath[0], path + QUERY + filter);
        if (answer.header("Location").startsWith("/rounds/")) {
            answer = caller.get(answer.header("Location"));
        }
        return new Reaction(answer.status(), answer.text());
    }
}
