package rectangularia.server.codeeditor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.hosting.files.BotFiles;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestDrafts;
import rectangularia.testing.TestServer;

class CodeEditorRoutesTest {
    private static final String PLAY = "/api/drafts/play?map=example&rivals=frugal";
    private static final String SAVE = "/api/drafts/save?after=";
    private static final String CODE = TestDrafts.python(1);

    private static Course course;

    @BeforeAll
    static void open() {
        course = Course.open(TestServer.scratchFolder());
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void aDraftsGameAndLogAreItsTeamsAloneAndItMakesNoVersion() {
        TestBots.sandbox();
        Client team = course.newTeam("drafters");
        Client others = course.newTeam("onlookers");

        String game =
                "/api/games/" + team.post(PLAY, TestDrafts.of("sketch", CODE)).id();
        team.awaitStatus(game, "FINISHED");

        assertThat(team.get(game + "/logs/0").expect(200).text()).contains("my secret plan");
        for (String part : List.of("", "/logs/0", "/record")) {
            others.get(game + part).expect(404);
        }
        course.visitor().get(game).expect(404);
        team.get("/api/bots/sketch").expect(404);
        assertThat(team.get("/games?player=sketch").text()).containsPattern("(?s)>draft<.*>\\d of 2<.*₤");
    }

    @Test
    void savingPastANewerVersionIsRefusedUntilTheAuthorKnowsOfIt() {
        TestBots.sandbox();
        Client team = course.newTeam("savers");
        team.post(SAVE + 0, TestDrafts.of("shared", CODE)).expect(201);
        team.post(SAVE + 1, TestDrafts.of("shared", CODE + "# a teammate's")).expect(201);

        assertThat(team.post(SAVE + 1, TestDrafts.of("SHARED", CODE + "# mine")).problem(412))
                .contains("version 2");
        assertThat(team.json("/api/bots/shared").get("versions")).hasSize(2);

        JsonNode broken = team.post(SAVE + 2, TestDrafts.of("shared", "def ("))
                .expect(201)
                .json();
        assertThat(broken.get("verdict").asText()).isEqualTo("REFUSED");
        team.post(SAVE + 2, TestDrafts.of("shared", CODE + "# mine")).expect(201);
        assertThat(team.json("/api/bots/shared").get("playing").asInt()).isEqualTo(4);
    }

    @Test
    void filesThatWereNotEditedKeepTheirBytesAndNoOtherTeamCanBuildOnThem(@TempDir Path folder) throws IOException {
        TestBots.sandbox();
        Client team = course.newTeam("many files");
        byte[] zip =
                TestBots.zip(Map.of("bot.py", CODE, "notes.txt", "a\r\nb", "data/table.bin", "\0\1", "old.txt", ""));
        team.upload("/api/bots", Map.of("name", "several", "file:bot.zip", zip)).expect(201);
        JsonNode files = team.json("/api/drafts/several/versions/1");
        assertThat(files.findValuesAsText("text")).containsExactly(CODE, "null", "a\nb", "");

        List<Map<String, String>> edited = List.of(
                Map.of("path", "bot.py", "text", CODE + "# é"),
                Map.of("path", "notes.txt"),
                Map.of("path", "data/table.bin"));
        Map<String, Object> base = Map.of("bot", "several", "number", 1);
        team.post(SAVE + 1, Map.of("name", "several", "base", base, "files", edited))
                .expect(201);

        BotFiles.ofZip(team.get("/api/bots/several/versions/2/code").bytes()).writeTo(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bot.py", "notes.txt", "data");
        assertThat(Files.readString(folder.resolve("bot.py"))).endsWith("# é");
        assertThat(folder.resolve("notes.txt")).hasBinaryContent("a\r\nb".getBytes(StandardCharsets.UTF_8));
        assertThat(folder.resolve("data/table.bin")).hasBinaryContent(new byte[] {0, 1});
        Client others = course.newTeam("copiers");
        others.post(PLAY, Map.of("name", "copy", "base", base, "files", edited)).expect(403);
        others.get("/write?bot=several").expect(403);
        assertThat(others.post(PLAY, TestDrafts.of("several", CODE)).problem(409))
                .contains("someone else's");
    }

    @Test
    void aBadDraftIsRefusedWithItsCause() {
        TestBots.sandbox();
        Client team = course.newTeam("untidy");
        Map<String, String> refusals = Map.of(
                "../bot.py", "leads out of the bot's folder",
                "notes.txt", "There is no bot here",
                "MyBot.java", "MyBot.java:1: ");

        refusals.forEach((path, cause) -> assertThat(team.post(
                                PLAY, Map.of("name", "a", "files", List.of(Map.of("path", path, "text", "x y"))))
                        .problem(400))
                .contains(cause));
        assertThat(team.post(PLAY, Map.of("name", "a")).problem(400)).contains("files");
        assertThat(team.post(PLAY, TestDrafts.of("two words", CODE)).problem(400))
                .contains("A bot's name");
    }

    @Test
    void theSuggestedNameIsTheTeamsOwnAndFree() {
        TestBots.sandbox();
        Client first = course.newTeam("Ada's Énigme!");
        first.post(SAVE + 0, TestDrafts.of("adas-énigme", CODE)).expect(201);

        assertThat(first.get("/bots").text()).contains("value=\"adas-énigme\"");
        assertThat(course.newTeam("adas énigme").get("/write").text()).contains("data-name=\"adas-énigme-2\"");
        assertThat(course.newTeam("Tycoon").get("/write").text()).contains("data-name=\"tycoon-2\"");
    }

    @Test
    void withNoSandboxDraftsRunOnlyWhileThereAreNoAccounts(@TempDir Path folder) {
        String noSandbox = "--rectangularia.sandbox=false";
        try (TestServer laptop = new TestServer(folder, noSandbox)) {
            Client owner = laptop.client();
            String game = "/api/games/"
                    + owner.post(PLAY, TestDrafts.of("mine", CODE)).id();
            owner.awaitStatus(game, "FINISHED");
            assertThat(owner.get(game + "/logs/0").text()).contains("my secret plan");
            owner.post(SAVE + 0, TestDrafts.of("mine", CODE + "# saved")).expect(201);
            owner.playGame("example", 1, "mine", "frugal");
        }
        try (Course unconfined = Course.open(folder, noSandbox)) {
            for (Client member : List.of(unconfined.newTeam("late"), unconfined.instructor())) {
                assertThat(member.post(PLAY, TestDrafts.of("new", CODE)).problem(409))
                        .contains("sandbox");
                assertThat(member.post(SAVE + 0, TestDrafts.of("new", CODE)).problem(409))
                        .contains("sandbox");
            }
            Client instructor = unconfined.instructor();
            instructor.awaitStatus("/api/games/" + instructor.startGame("example", 1, "mine", "frugal"), "FAILED");
        }
    }
}
