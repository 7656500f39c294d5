package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.TestBots;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.entries.Entry;
import rectangularia.server.maps.StoredMap;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

/** Entries, what a team may do to its own work, and the form for a round. */
class CourseWorkTest {
    private static final Instant NOW = Instant.parse("2031-03-01T12:00:00Z");

    private static Course course;
    private static Client instructor;

    @BeforeAll
    static void open() {
        course = Course.open(TestServer.scratchFolder(), TestClock.FLAG);
        instructor = course.instructor();
    }

    @BeforeEach
    void setTheClock() {
        TestClock.set(NOW);
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void aGoodUploadBecomesTheEntryUnlessOneIsPinnedAndADropoutNever() {
        TestBots.sandbox();
        Client team = course.newTeam("Pinners");
        Course.uploadBot(team, "tram", "pass").expect(201);
        Course.uploadBot(team, "tram", "os._exit(1)").expect(201);
        assertThat(enteredBot("Pinners")).isEqualTo("tram/1");
        assertThat(team.get("/entries").text()).contains("dropped out of a check game");
        team.submit("/entries/bot", Map.of("version", "tram/2")).expect(409);

        team.submit("/entries/bot", Map.of("version", "tram/1")).expect(303);
        TestClock.set(NOW.plusSeconds(1));
        Course.uploadBot(team, "bus", "pass").expect(201);
        assertThat(enteredBot("Pinners")).isEqualTo("tram/1");
        team.submit("/entries/bot", Map.of("version", "")).expect(303);
        assertThat(enteredBot("Pinners")).isEqualTo("bus/1");
        course.newTeam("Borrowers")
                .submit("/entries/bot", Map.of("version", "bus/1"))
                .expect(400);
    }

    @Test
    void aRenamedBotKeepsItsVersionsItsPinAndItsOldGames() {
        TestBots.sandbox();
        Client team = course.newTeam("Renamers");
        Course.uploadBot(team, "final_v2", "pass").expect(201);
        team.submit("/entries/bot", Map.of("version", "final_v2/1")).expect(303);
        String game = team.playGame("example", 1, "final_v2", "frugal");

        assertThat(team.submit("/bots/final_v2/details", Map.of("newName", "frugal", "about", "Kept"))
                        .expect(409)
                        .text())
                .contains(">Kept<");
        team.submit("/bots/final_v2/details", Map.of("newName", "between")).expect(303);
        team.submit("/bots/between/details", Map.of("newName", "Express", "about", "Buys <b>hubs</b>"))
                .expect(303);

        assertThat(course.visitor().get("/bots/Express").text()).contains("By Renamers", "Buys &lt;b&gt;hubs");
        assertThat(enteredBot("Renamers")).isEqualTo("Express/1");
        assertThat(entry("Renamers").botPinned()).isTrue();
        team.get("/api/bots/final_v2").problem(404);
        team.get("/api/games/" + game + "/logs/0").expect(200);

        team.submit("/bots/Express/details", Map.of("newName", "final_v2")).expect(303);
        team.send("DELETE", "/api/bots/final_v2").expect(204);
        assertThat(entry("Renamers").bot()).isNull();
    }

    @Test
    void aTeamPinsRenamesAndDeletesItsMaps() {
        Client team = course.newTeam("Mappers");
        String first = Course.uploadMap(team, "First");
        Course.uploadMap(team, "Second");
        assertThat(entry("Mappers").map().name()).isEqualTo("Second");

        team.submit("/entries/map", Map.of("map", first)).expect(303);
        team.submit("/maps/" + first + "/details", Map.of("newName", "Best", "about", "Two valleys"))
                .expect(303);
        Course.uploadMap(team, "Third");
        assertThat(entry("Mappers").map())
                .extracting(StoredMap::name, StoredMap::about)
                .containsExactly("Best", "Two valleys");

        team.send("DELETE", "/api/maps/" + first).expect(204);
        assertThat(entry("Mappers").map().name()).isEqualTo("Third");
    }

    @Test
    void aRemovedTeamKeepsItsNameOnItsWorkAndANewTeamOfThatNameOwnsNone() {
        Client team = course.newTeam("Leavers");
        String map = Course.uploadMap(team, "Legacy");
        String played = team.playGame(map, 1, "frugal", "builder");
        String imported =
                team.importGame(team.get("/api/games/" + played + "/record").bytes());
        instructor.send("DELETE", "/api/teams/" + entry("Leavers").team()).expect(204);
        Client namesake = course.newTeam("Leavers");

        assertThat(course.visitor().json("/api/maps/" + map).get("teamName").asText())
                .isEqualTo("Leavers");
        assertThat(course.visitor()
                        .json("/api/games/" + imported)
                        .get("teamName")
                        .asText())
                .isEqualTo("Leavers");
        assertThat(course.visitor().get("/games").text()).contains("imported by Leavers");
        assertThat(entry("Leavers").map()).isNull();
        namesake.send("DELETE", "/api/maps/" + map).problem(403);
    }

    @Test
    void aRefusedRoundKeepsWhatWasTypedAndSaysWhy() {
        Map.of(
                        Map.of("deadline", "2031-03-01T20:00", "zone", "Asia/Tokyo"), "has passed",
                        Map.of("deadline", "2031-03-30T01:30", "zone", "Europe/London"), "clocks skip",
                        Map.of("deadline", "2031-02-30T12:00"), "date and time",
                        Map.of("zone", "Mars"), "time zone",
                        Map.of("games", "60000"), "limit for a tournament")
                .forEach((fields, reason) -> assertThat(instructor
                                .submit("/rounds", Course.roundFields(fields))
                                .expect(400)
                                .text())
                        .contains(reason, "value=\"Week 1\""));
    }

    @Test
    void aCopyIsAWeekLaterByTheWallClockWithTheSameRules() {
        String round = Course.planRound(
                instructor,
                Map.of(
                        "name",
                        "Week 9",
                        "deadline",
                        "2031-03-28T17:00",
                        "zone",
                        "Europe/London",
                        "years",
                        "7",
                        "seed",
                        "4242"));

        assertThat(instructor.get("/rounds/new?copy=" + round).text())
                .contains("value=\"Week 10\"", "value=\"2031-04-04T17:00\"", "value=\"Europe/London\" selected")
                .containsPattern("name=\"years\"[^>]*value=\"7\"")
                .doesNotContain("4242");
    }

    @Test
    void aCopyOfAnOldRoundIsBriskWithNoBidLimitAndTheOldRoundGetsAWarning() {
        String old = Course.planRound(instructor, Map.of("maxBidsPerAuction", "100000", "gameSeconds", "60"));
        String original = Course.planRound(instructor, Map.of("linkSeconds", "2"));
        String brisk = "name=\"briskAfter\" value=\"0\" checked";

        assertThat(instructor.get("/rounds/new?copy=" + old).text())
                .contains(brisk)
                .containsPattern("name=\"linkSeconds\"[^>]*value=\"5\"")
                .doesNotContain("maxBidsPerAuction", "gameSeconds");
        assertThat(instructor.get("/rounds/new?copy=" + original).text()).doesNotContain(brisk);
        assertThat(instructor.get("/rounds/new").text()).contains(brisk);
        assertThat(instructor.get("/rounds/" + old).text()).contains("make its last bid unanswered");
        assertThat(instructor.get("/rounds/" + original).text()).contains("rivals can empty", "2 s a link");
    }

    @Test
    void aRoundThatCannotStartSaysWhyAndCanBeMended() {
        // Nothing had been entered so long ago.
        TestClock.set(Instant.parse("2001-01-01T11:00:00Z"));
        Map<String, String> fields = Map.of("deadline", "2001-01-01T12:00", "maps", "example");
        String round = Course.planRound(instructor, fields);
        TestClock.set(NOW);
        assertThat(RoundSteps.tournamentNow(course, round)).isNull();
        assertThat(instructor.get("/rounds/" + round).text()).contains("Fewer than two bots");

        String edit = "/rounds/" + round + "/edit";
        instructor
                .submit(edit + "?players=frugal&players=builder", Course.roundFields(fields))
                .expect(303);
        RoundSteps.awaitPlayed(course, round);
        instructor.submit(edit, Course.roundFields(fields)).expect(409);
    }

    @Test
    void aLaptopSeesNothingOfRounds() {
        assertThat(TestServer.shared().client().get("/").text()).doesNotContain("/rounds");
        assertThat(TestServer.shared().client().get("/games/new").text()).doesNotContain("private");
    }

    private static Entry entry(String team) {
        return course.server().bean(Entries.class).current().stream()
                .filter(entry -> entry.teamName().equals(team))
                .findAny()
                .orElseThrow();
    }

    private static String enteredBot(String team) {
        UploadedVersion bot = entry(team).bot();
        return bot.name() + "/" + bot.number();
    }
}
