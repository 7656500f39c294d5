package rectangularia.server.entries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.hosting.TestBots.python;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.games.GameStarter;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestCommands;
import rectangularia.testing.TestServer;

class EnteringTest {
    private static final int QUOTA = 4;
    private static final String FOUL = "reply = 'hello'";

    private static Course course;
    private static Client instructor;
    private static Entries entries;

    @BeforeAll
    static void open() {
        TestBots.sandbox();
        course = Course.open(TestServer.scratchFolder(), "--rectangularia.quota.bot-uploads-per-day=" + QUOTA);
        instructor = course.instructor();
        entries = course.server().bean(Entries.class);
    }

    @AfterAll
    static void close() {
        course.close();
    }

    private static Client.Answer upload(Client caller, String name, String source, String... field) {
        Map<String, Object> parts = new HashMap<>(Map.of("name", name, "file:bot.py", source.getBytes(UTF_8)));
        if (field.length > 0) {
            parts.put(field[0], field[1]);
        }
        return caller.upload("/api/bots", parts);
    }

    private static String idOf(String teamName) {
        return entries.current().stream()
                .filter(entry -> entry.teamName().equals(teamName))
                .findFirst()
                .orElseThrow()
                .team();
    }

    private static String label(UploadedVersion bot) {
        return bot == null ? "none" : bot.name() + "/" + bot.number();
    }

    private static String entered(String teamName) {
        return label(entries.of(idOf(teamName)).bot());
    }

    @Test
    void aVersionThatWasOnlySavedIsEnteredByNothingButAChoice() {
        Client team = course.newTeam("Savers");
        upload(team, "safe", python("pass")).expect(201);
        JsonNode saved = upload(team, "trial", python("pass"), "enter", "false").json();
        assertThat(saved.at("/entry/summary").asText())
                .isEqualTo("Version 1 is kept, and not entered. Your entry is safe, version 1.");

        team.submit("/entries/bot", Map.of("version", "")).expect(303);
        assertThat(entered("Savers")).isEqualTo("safe/1");
        team.send("DELETE", "/api/bots/safe").expect(204);
        assertThat(entered("Savers")).isEqualTo("none");

        assertThat(team.get("/entries").text()).contains("Pin trial, version 1 (only saved)");
        team.submit("/entries/bot", Map.of("version", "trial/1", "pin", "false"))
                .expect(303);
        assertThat(entered("Savers")).isEqualTo("trial/1");
        assertThat(upload(team, "trial", "pass", "enter", "perhaps").problem(400))
                .contains("perhaps");
    }

    @Test
    void foulsThatReplaceAPassAreShoutedAndGoingBackLastsUntilTheNextUpload() {
        Client team = course.newTeam("Foulers");
        assertThat(upload(team, "wild", python("pass")).json().get("entry").hasNonNull("warning"))
                .isFalse();
        upload(team, "wild", python(FOUL)).expect(201);
        JsonNode entry = upload(team, "wild", python(FOUL)).json().get("entry");
        String warning = "It has replaced wild, version 1, which passed";
        assertThat(entry.get("warning").asText()).contains(warning);
        for (String page : List.of("/entries", "/bots", "/bots/wild", "/write", "/write?bot=wild")) {
            assertThat(team.get(page).expect(200).text()).as(page).contains(warning, "value=\"wild/1\"");
        }
        assertThat(course.visitor().get("/bots/wild").text()).doesNotContain(warning, "entry");

        Instant fouling = Instant.now();
        team.submit("/entries/bot", Map.of("version", entry.get("goBack").asText(), "pin", "false"))
                .expect(303);
        assertThat(team.get("/entries").text()).doesNotContain(warning).contains("until the next good upload");
        Instant back = Instant.now();
        upload(team, "wild", python("log('mended')")).expect(201);

        assertThat(entered("Foulers")).isEqualTo("wild/4");
        assertThat(label(entries.of(idOf("Foulers"), fouling).bot())).isEqualTo("wild/3");
        assertThat(label(entries.of(idOf("Foulers"), back).bot())).isEqualTo("wild/1");
    }

    @Test
    void submitSaysWhatIsEnteredAndWhereToGoBack(@TempDir Path folder) {
        Client team = course.newTeam("Typists");
        team.send("POST", "/account/token").expect(303);
        String token = team.get("/account").text().replaceFirst("(?s).*id=\"token\"[^>]*>([^<]+)<.*", "$1");
        String server = course.server().address();
        upload(team, "typed", python("pass")).expect(201);
        Path bot = TestBots.write(folder, "typed/bot.py", python(FOUL)).resolve("typed");

        TestCommands.Run saved =
                TestCommands.run("bot", "submit", bot, "--server", server, "--token", token, "--no-enter");
        assertThat(saved.out()).contains("Version 2 is kept, and not entered. Your entry is typed, version 1.");
        assertThat(saved.err()).doesNotContain("WARNING");

        TestCommands.Run sent = TestCommands.run("bot", "submit", bot, "--server", server, "--token", token);
        assertThat(sent.out()).contains("Your entry is typed, version 3.");
        assertThat(sent.err()).contains("WARNING: The entry fouls.", "typed, version 1", server + "/entries");
    }

    @Test
    void onlyTheStaffEnterARefusedUploadAndOneThatDoesNotBuildIsGoneFromItsGames() {
        Client team = course.newTeam("Breakers");
        String id = idOf("Breakers");
        byte[] source = TestBots.java("secretPlan();").getBytes(UTF_8);
        assertThat(team.upload("/api/bots", Map.of("name", "broken", "file:MyBot.java", source))
                        .problem(400))
                .contains("cannot find symbol", "Version 1 is kept, and not entered: it cannot play.");
        assertThat(label(entries.attemptOf(id, Instant.now()))).isEqualTo("broken/1");
        assertThat(entries.attemptOf(id, Instant.EPOCH)).isNull();
        assertThat(RoundSteps.unzip(
                        instructor.get("/api/bots/broken/versions/1/code").bytes()))
                .containsOnlyKeys("MyBot.java");

        team.submit("/entries/bot", Map.of("version", "broken/1")).expect(409);
        instructor
                .submit("/entries/bot", Map.of("version", "broken/1", "team", id))
                .expect(303);
        assertThat(entries.attemptOf(id, Instant.now())).isNull();
        assertThat(team.get("/entries").text()).contains("Pinned for the team by instructor (staff).");

        BotVersion version = entries.of(id).bot().version();
        String game = course.server()
                .bean(GameStarter.class)
                .startTrial(
                        "example",
                        List.of(version, course.server().bean(BotCatalog.class).pin("frugal")),
                        Rules.DEFAULT,
                        1,
                        Caller.LOCAL);
        instructor.awaitStatus("/api/games/" + game, "FINISHED");
        instructor.assertVerifies(game);
        assertThat(instructor.record(game).toString())
                .contains("GONE", "it does not build: MyBot.java:6: cannot find symbol")
                .doesNotContain("secretPlan");

        team.submit("/bots/broken/details", Map.of("newName", "renamed")).expect(303);
        team.send("DELETE", "/api/bots/renamed").expect(204);
        assertThat(course.server().bean(BotCatalog.class).zipOf(version)).isNotEmpty();
        assertThat(course.server().bean(BotCatalog.class).reportOf(version).orElseThrow())
                .contains("secretPlan");
    }

    @Test
    void anUploadThatAnEarlierReleaseRefusedIsSaidToHaveNoFiles() {
        Client team = course.newTeam("Elders");
        course.server()
                .bean(JdbcClient.class)
                .sql("""
                        INSERT INTO bot_uploads (bot, number, name, team, fingerprint, verdict, report, listed)
                        VALUES ('lost', 1, 'lost', ?, ?, 'REFUSED', 'It did not build.', TRUE)""")
                .params(idOf("Elders"), "0".repeat(32))
                .update();

        assertThat(entries.failedLastUploads(List.of(idOf("Elders"))).values())
                .singleElement()
                .matches(upload -> !upload.hasFiles());
        assertThat(team.get("/bots/lost").expect(200).text()).contains("Files not kept", "It did not build.");
        for (Client.Answer answer : List.of(
                team.get("/api/bots/lost/versions/1/code"),
                team.get("/write?bot=lost"),
                instructor.submit("/entries/bot", Map.of("version", "lost/1", "team", idOf("Elders"))))) {
            assertThat(answer.expect(409).text()).contains(UploadedVersion.NO_FILES);
        }
    }

    @Test
    void aFullQuotaRefusesAloudKeepsTheEntryAndDoesNotBindTheStaff() {
        Client team = course.newTeam("Eager");
        upload(instructor, "keen", python("pass"), "team", "Eager").expect(201);
        for (int i = 0; i < QUOTA; i++) {
            upload(team, "keen", "exit(" + i + ")").expect(400);
        }
        assertThat(upload(team, "keen", python("pass")).problem(429)).contains("quota");
        assertThat(entered("Eager")).isEqualTo("keen/1");
        assertThat(entries.uploadsOf(idOf("Eager"))).hasSize(QUOTA + 1).allMatch(UploadedVersion::hasFiles);

        upload(instructor, "keen", python("pass"), "team", idOf("Eager")).expect(201);
        assertThat(entered("Eager")).isEqualTo("keen/" + (QUOTA + 2));
    }

    @Test
    void whatTheStaffDoForATeamIsTheTeamsAndBearsTheirName() {
        Client team = course.newTeam("Helped");
        Client rival = course.newTeam("Meddlers");
        String id = idOf("Helped");
        String byStaff = "Uploaded for the team by instructor (staff)";
        upload(team, "aided", python("pass")).expect(201);

        upload(instructor, "aided", python("pass")).expect(409);
        assertThat(upload(instructor, "aided", python("pass"), "team", "nobody").problem(400))
                .contains("no team");
        Map<String, Object> draft = Map.of(
                "name", "aided",
                "base", Map.of("bot", "aided", "number", 1),
                "files", List.of(Map.of("path", "bot.py", "text", python("log('fixed')"))));
        assertThat(instructor
                        .post("/api/drafts/save?after=1", draft)
                        .expect(201)
                        .json()
                        .at("/entry/summary")
                        .asText())
                .isEqualTo("The entry of Helped is aided, version 2.");
        assertThat(team.get("/bots/aided").text()).contains("By Helped", byStaff);

        Map<String, String> map = Map.of(
                "name", "Gift", "team", id, "geography", "A,0,0\nB,100,0", "infrastructure", "A,B", "transit", "A,B,5");
        String gift = instructor.upload("/api/maps", map).id();
        assertThat(team.get("/maps/" + gift).text()).contains("By Helped", byStaff);
        assertThat(instructor
                        .submit("/entries/map", Map.of("map", gift, "team", id))
                        .header("Location"))
                .isEqualTo("/entries?team=" + id);
        assertThat(team.get("/entries").text()).contains("Gift", "Pinned for the team by instructor");

        upload(rival, "aided", python("pass"), "team", id).expect(403);
        rival.post("/api/drafts/save?after=2", draft).expect(403);
        rival.upload("/api/maps", map).expect(403);
        rival.submit("/entries/bot", Map.of("version", "aided/1", "team", id)).expect(403);
        rival.submit("/entries/map", Map.of("map", "", "team", id)).expect(403);
        for (String page : List.of("/entries", "/bots", "/maps/new")) {
            rival.get(page + "?team=" + id).expect(403);
            instructor.get(page + "?team=" + id).expect(200);
        }
        assertThat(entered("Helped")).isEqualTo("aided/2");
    }

    @Test
    void onlyTheStaffSeeWhoEnteredTheSameFiles() {
        Client team = course.newTeam("Castor");
        upload(team, "castor", python("log('twin')")).expect(201);
        upload(course.newTeam("Pollux"), "pollux", python("log( 'twin' )\n")).expect(201);
        upload(course.newTeam("Helen"), "helen", python("log('single')")).expect(201);

        assertThat(course.server().bean(SameCode.class).among(entries.current()))
                .containsEntry(idOf("Castor"), List.of("Pollux"))
                .containsEntry(idOf("Pollux"), List.of("Castor"))
                .doesNotContainKey(idOf("Helen"));
        assertThat(instructor.get("/entries").text()).contains("Same files as Pollux");
        assertThat(instructor.get("/entries?team=" + idOf("Castor")).text()).contains("Same files as Pollux");
        assertThat(team.get("/entries").text()).doesNotContain("Same files", "Pollux");
    }
}
