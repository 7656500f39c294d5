package rectangularia.server.branches;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Needs;
import rectangularia.testing.TestServer;

class BranchPagesTest {
    private static final String SAME = BranchStarter.SAME;

    private static Course course;
    private static Client instructor;
    private static Client team;

    @BeforeAll
    static void open() {
        course = Course.open(TestServer.scratchFolder());
        instructor = course.instructor();
        team = course.newTeam("branchers");
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void theSameBotsRepeatTheGameAndOthersKeepOnlyItsPast() {
        String original = instructor.playGame("bottleneck", 5, "frugal", "builder", "traffic");
        List<JsonNode> whole = instructor.record(original);
        int shared = instructor
                        .json("/api/viewer/" + original + "/outline")
                        .at("/summary/auctions/3/from")
                        .asInt()
                + 1;

        assertThat(team.record(playOn(team, original, 4, SAME, SAME, SAME))).isEqualTo(whole);

        String branch = playOn(team, original, 4, "tycoon", SAME, SAME);
        assertThat(team.record(branch))
                .startsWith(whole.subList(0, shared).toArray(JsonNode[]::new))
                .isNotEqualTo(whole);
        assertThat(team.json("/api/games/" + branch).findValuesAsText("label"))
                .containsExactly("tycoon", "builder", "traffic");
        assertThat(team.get("/games/" + branch).text()).contains("A branch", "/games/" + original + "?at=" + shared);

        instructor.send("POST", "/games/" + original + "/delete").expect(303);
        assertThat(team.get("/games/" + branch).text())
                .contains("deleted or private")
                .doesNotContain(original);
        playOn(team, branch, 1, SAME, SAME, "random");
    }

    @Test
    void aBadRequestIsExplained() {
        String original = instructor.playGame("example", 1, "frugal", "builder");

        assertThat(ask(team, original, 99, SAME, SAME).expect(400).text()).contains("no auction 99");
        assertThat(ask(team, original, 0, SAME, SAME).expect(400).text()).contains("no auction 0");
        assertThat(ask(team, original, 1, SAME).expect(400).text()).contains("each of the 2 companies");
        assertThat(ask(team, original, 1, SAME, "missing").expect(400).text()).contains("missing");
    }

    @Test
    void anImportHasNoBotsToKeep() {
        String played = instructor.playGame("example", 2, "frugal", "builder");
        String imported = instructor.importGame(
                instructor.get("/api/games/" + played + "/record").bytes());

        assertThat(instructor.get("/games/" + imported + "/branch").text()).doesNotContain("The same bot");
        assertThat(ask(instructor, imported, 2, SAME, "builder").expect(400).text())
                .contains("Choose who plays on for frugal");
        assertThat(instructor.record(playOn(instructor, imported, 2, "frugal", "builder")))
                .isEqualTo(instructor.record(played));
    }

    @Test
    void aBranchOfAPrivateGameIsPrivate() {
        String original = team.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("frugal", "builder"), "private", true))
                .id();
        team.awaitStatus("/api/games/" + original, "FINISHED");
        Client other = course.newTeam("others");

        ask(other, original, 1, SAME, SAME).expect(404);
        other.get("/api/games/" + playOn(team, original, 2, SAME, SAME)).expect(404);
    }

    @Test
    void aBranchOfATournamentsGameLeavesItsStandingsAlone() {
        String id = instructor
                .post(
                        "/api/tournaments",
                        Map.of(
                                "name",
                                "cup",
                                "maps",
                                List.of("example"),
                                "players",
                                List.of("frugal", "builder"),
                                "games",
                                2))
                .id();
        JsonNode before = instructor.awaitStatus("/api/tournaments/" + id, "FINISHED");
        String original =
                instructor.json("/api/games?tournament=" + id).findValue("id").asText();

        playOn(instructor, original, 1, "tycoon", SAME);

        assertThat((Object) instructor.json("/api/tournaments/" + id)).isEqualTo(before);
    }

    @Test
    void anUploadedBotPlaysOnAndOneThatWasPutOutStaysOut() {
        TestBots.sandbox();
        Needs.program("python3");
        Course.uploadBot(team, "quitter", "sys.exit()").expect(201);
        String original = instructor.playGame("bottleneck", 1, "quitter", "builder");
        assertThat(instructor.get("/games/" + original + "/branch?auction=5").text())
                .contains("A foul put it out");

        assertThat(instructor.record(playOn(instructor, original, 5, "tycoon", SAME)))
                .isEqualTo(instructor.record(original));
        assertThat(instructor
                        .record(playOn(instructor, original, 1, SAME, SAME))
                        .toString())
                .contains("GONE");
    }

    private static String playOn(Client caller, String original, int auction, String... players) {
        String id = ask(caller, original, auction, players)
                .expect(303)
                .header("Location")
                .replace("/games/", "");
        caller.awaitStatus("/api/games/" + id, "FINISHED");
        caller.assertVerifies(id);
        return id;
    }

    private static Client.Answer ask(Client caller, String original, int auction, String... players) {
        return caller.send(
                "POST",
                "/games/" + original + "/branch?auction=" + auction + "&players=" + String.join("&players=", players));
    }
}
