package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rectangularia.hosting.TestBots;
import rectangularia.server.accounts.Students;
import rectangularia.server.accounts.Team;
import rectangularia.server.accounts.TeamNames;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

/** Each test has teams of its own, which are removed after it. */
class AmendmentsTest {
    private static final String BIDDER = """
            from rectangularia import Bid, play
            def turn(game):
                for lot in game.legal_lots():
                    price = game.least_leading_bid(lot)
                    if not game.is_leading and price <= min(game.budget_left(), %d * game.revenue().by_link[lot[0]]):
                        return Bid(lot, price)
            play(turn)
            """;

    private static Course course;
    private static Client instructor;
    private static Instant now = Instant.parse("2031-01-01T12:00:00Z");

    @BeforeAll
    static void open() {
        TestBots.sandbox();
        TestClock.set(now);
        course = Course.open(TestServer.scratchFolder(), TestClock.FLAG);
        instructor = course.instructor();
    }

    @AfterEach
    void removeTheTeams() {
        teams().forEach(team ->
                instructor.send("DELETE", "/api/teams/" + team.id()).expect(204));
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @Test
    void aReplayAfterAReplacementGivesTheStandingsOfARoundThatHadThatEntryFromTheStart() {
        Client ants = course.newTeam("Ants");
        Client late = course.newTeam("Bees");
        upload(ants, "ant", 3);
        upload(course.newTeam("Crows"), "crow", 6);
        Course.uploadMap(ants, "Hill");
        Map<String, String> format = Map.of("lineUps", "leave-one-out", "players", "traffic", "maps", "example");
        String round = plan(format);
        String tournament = play(round);
        List<String> gamesBefore = gameIds(tournament);
        JsonNode before = standings(tournament);

        upload(ants, "ant", 8);
        replace(round, "Ants", Map.of("version", "ant/2"));

        assertThat(standings(awaitEnd(tournament))).isNotEqualTo(before).isEqualTo(standings(play(plan(format))));
        assertThat(gameIds(tournament))
                .filteredOn(gamesBefore::contains)
                .as("the games without Ants")
                .hasSize(2);
        Map<String, String> files = download(round);
        assertThat(files.get("changes.csv"))
                .contains(
                        ",instructor,Replaced the entry of Ants: ant version 2 in place of ant version 1. Played again: 4 of 6 games.,standings-before/change-1.csv");
        assertThat(files.get("standings-before/change-1.csv"))
                .contains("1," + before.at("/0/player").asText() + ",4,");
        assertThat(files.get("code/Ants/bot.py")).contains("8 * game");

        upload(late, "bee", 5);
        replace(round, "Bees", Map.of("version", "bee/1", "map", Course.uploadMap(late, "Hive")));

        assertThat(standings(awaitEnd(tournament))).hasSize(4).isEqualTo(standings(play(plan(format))));
        assertThat(gameIds(tournament)).hasSize(12);
        int colour = course.server().bean(TeamNames.class).colourOf(idOf("Crows"));
        assertThat(instructor
                        .json("/api/tournaments/" + tournament)
                        .at("/colours/2")
                        .asInt())
                .isEqualTo(colour);
        instructor.send("POST", "/ladder/on").expect(303);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(instructor.json("/api/ladder").get("standings"))
                        .filteredOn(line -> line.get("player").asText().equals("Crows"))
                        .singleElement()
                        .satisfies(
                                line -> assertThat(line.get("colour").asInt()).isEqualTo(colour)));
        instructor.send("POST", "/ladder/off").expect(303);
    }

    @Test
    void anExtensionLeavesTheRoundProvisionalUntilItsEndAndCountsNothingLater() {
        Client slow = course.newTeam("Sloths");
        Client other = course.newTeam("Hares");
        upload(slow, "sloth", 1);
        upload(other, "hare", 5);
        String round = plan(Map.of("maps", "example"));
        String extension = "/rounds/" + round + "/teams/" + idOf("Sloths") + "/extension";
        assertThat(instructor
                        .submit(extension, Map.of("until", local(now)))
                        .expect(400)
                        .text())
                .contains("must end after");
        Instant until = now.plus(Duration.ofDays(1));
        instructor.submit(extension, Map.of("until", local(until))).expect(303);
        String tournament = play(round);

        assertThat(slow.get("/").text()).contains("is extended for you until");
        assertThat(other.get("/").text()).doesNotContain("extended");
        assertThat(other.get("/rounds").text()).contains("Provisional");
        assertThat(download(round).get("INCOMPLETE.txt")).contains("has an extension");

        upload(slow, "sloth", 9);
        upload(other, "hare", 2);
        advance(Duration.ofDays(2));
        upload(slow, "sloth", 4);
        RoundSteps.tournamentNow(course, round);
        awaitEnd(tournament);

        Map<String, String> files = download(round);
        assertThat(files).doesNotContainKey("INCOMPLETE.txt");
        assertThat(files.get("standings.csv")).contains(",Sloths,sloth,2,", ",Hares,hare,1,");
        assertThat(files.get("changes.csv"))
                .contains("Gave Sloths an extension", "ended, with sloth version 2 in place of");
    }

    @Test
    void aLateUploadIsShownCanBeAcceptedAndCannotUndoTheStaffsLaterChoice() {
        Client team = course.newTeam("Tardy");
        upload(course.newTeam("Prompt"), "prompt", 5);
        String round = plan(Map.of("maps", "example", "players", "frugal"));
        String tournament = play(round);
        String extension = "/rounds/" + round + "/teams/" + idOf("Tardy") + "/extension";
        upload(team, "tardy", 1);
        assertThat(List.of(instructor, team))
                .allMatch(reader ->
                        reader.get("/rounds/" + round).text().contains("tardy, version 1 came 61 minutes too late"));

        instructor.submit(extension, Map.of("until", local(now))).expect(303);
        advance(Duration.ofSeconds(1));
        RoundSteps.tournamentNow(course, round);
        Map<String, String> tomorrow = Map.of("until", local(now.plus(Duration.ofDays(1))));
        instructor.submit(extension, tomorrow).expect(303);
        instructor.submit(extension, Map.of()).expect(303);
        assertThat(instructor.get("/rounds/" + round).text()).contains("Had an extension until");

        instructor.submit(extension, tomorrow).expect(303);
        upload(team, "tardy", 2);
        assertThat(team.get("/rounds/" + round).text()).contains("tardy, version 2 takes over");
        replace(round, "Tardy", Map.of("version", "none"));
        advance(Duration.ofDays(2));
        RoundSteps.tournamentNow(course, round);

        assertThat(standings(awaitEnd(tournament)).findValuesAsText("player")).containsOnly("Prompt", "frugal");
        assertThat(download(round).get("changes.csv"))
                .contains("no bot in place of tardy version 1", "ended, with no new entry");
    }

    @Test
    void aRoundThatCouldNotStartDoesOnceARefusedUploadIsEnteredAnyway() {
        upload(course.newTeam("Fine"), "fine", 5);
        course.newTeam("Idle");
        Client unlucky = course.newTeam("Unlucky");
        unlucky.upload(
                        "/api/bots",
                        Map.of(
                                "name",
                                "shy",
                                "file:bot.py",
                                "raise SystemExit('no small maps')".getBytes(StandardCharsets.UTF_8)))
                .problem(400);
        String round = plan(Map.of("maps", "example"));
        advance(Duration.ofHours(2));
        assertThat(RoundSteps.tournamentNow(course, round)).isNull();
        unlucky.send("DELETE", "/api/bots/shy").expect(204);
        assertThat(instructor.get("/rounds/" + round).text())
                .contains("Nothing handed in", "No bot that plays", "shy, version 1");

        replace(round, "Unlucky", Map.of("version", "shy/1"));

        RoundSteps.awaitPlayed(course, round);
        Map<String, String> files = download(round);
        assertThat(files.get("standings.csv"))
                .containsPattern(",Unlucky,shy,1,.*,1,the staff replaced")
                .containsPattern(",Idle,,+no bot was handed in");
        assertThat(files.get("code/Unlucky/bot.py")).contains("no small maps");
    }

    @Test
    void theTermHasEachTeamsPlaceAndKeepsAHiddenRoundFromTheClass() {
        upload(course.newTeam("=Bold"), "bold", 8);
        upload(course.newTeam("Meek"), "meek", 0);
        course.newTeam("None");
        play(plan(Map.of("name", "Shown", "maps", "example")));
        String secret = plan(Map.of("name", "Secret", "maps", "bottleneck", "hiding", "MAPS_AND_RESULTS"));
        play(secret);
        assertThat(instructor.get("/games").text()).contains("The Narrows");
        assertThat(course.visitor().get("/games").text()).doesNotContain("The Narrows");
        instructor.send("DELETE", "/api/teams/" + idOf("Meek")).expect(204);

        assertThat(instructor.get("/rounds/teams.csv").text())
                .containsPattern(",Shown,Secret\\s+'=Bold,+1,1\\s+None,+\\s(?s).*Meek \\(removed\\),+2,2\\s");
        assertThat(course.visitor().get("/rounds/teams.csv").text()).containsPattern(",Shown\\s+'=Bold,+1\\s");
        instructor.send("POST", "/rounds/" + secret + "/reveal").expect(200);
    }

    @Test
    void aStudentWhoIsMovedKeepsTheEarlierTeamsPlaceUntilTheStaffSayOtherwise() {
        instructor
                .submit("/teams", Map.of("name", "Name,Team\nFirst student,Winners\nSecond student,Losers"))
                .expect(303);
        for (String team : List.of("Winners", "Losers")) {
            byte[] code = BIDDER.formatted(team.equals("Winners") ? 8 : 0).getBytes(StandardCharsets.UTF_8);
            instructor
                    .upload("/api/bots", Map.of("name", team, "team", idOf(team), "file:bot.py", code))
                    .expect(201);
        }
        String round = plan(Map.of("name", "Graded", "maps", "example"));
        play(round);
        String moved = course.server()
                .bean(Students.class)
                .byTeam()
                .get(idOf("Losers"))
                .get(0)
                .id();

        instructor
                .submit("/students/" + moved + "/move", Map.of("team", idOf("Winners")))
                .expect(303);

        assertThat(download(round).get("students.csv"))
                .contains("First student,1,Winners,", "Second student,2,Losers,");
        assertThat(instructor.get("/rounds/students.csv").text())
                .containsPattern("Second student,Winners,+2,Graded: Losers");
        instructor.send("POST", "/rounds/" + round + "/students").expect(303);
        assertThat(download(round).get("students.csv")).contains("Second student,1,Winners,");
    }

    @Test
    void hidingTheMapsHidesTeamsMapsThatTheRoundDoesNotPlay() {
        Client team = course.newTeam("Drawers");
        String early = Course.uploadMap(team, "Early");
        Map<String, String> fields = Course.roundFields(Map.of("maps", "example", "hiding", "MAPS"));
        fields.remove("teamMaps");
        String round = instructor.submit("/rounds", fields).expect(303).header("Location");
        String late = Course.uploadMap(team, "Late");

        List.of(early, late)
                .forEach(map -> course.visitor().get("/api/maps/" + map).problem(404));
        instructor.send("POST", round + "/delete").expect(303);
        List.of(early, late)
                .forEach(map -> course.visitor().get("/api/maps/" + map).expect(200));
    }

    private static void upload(Client team, String name, int years) {
        advance(Duration.ofSeconds(1));
        team.upload(
                        "/api/bots",
                        Map.of(
                                "name",
                                name,
                                "file:bot.py",
                                BIDDER.formatted(years).getBytes(StandardCharsets.UTF_8)))
                .expect(201);
    }

    /** Its deadline is in an hour. */
    private static String plan(Map<String, String> changes) {
        Map<String, String> fields = new HashMap<>(changes);
        fields.putAll(Map.of("deadline", local(now.plus(Duration.ofHours(1))), "seed", "7", "briskAfter", "0"));
        return Course.planRound(instructor, fields);
    }

    private static String play(String round) {
        advance(Duration.ofHours(2));
        return RoundSteps.awaitPlayed(course, round);
    }

    private static String awaitEnd(String tournament) {
        instructor.awaitStatus("/api/tournaments/" + tournament, "FINISHED");
        return tournament;
    }

    private static void replace(String round, String team, Map<String, String> fields) {
        instructor
                .submit("/rounds/" + round + "/teams/" + idOf(team) + "/entry", fields)
                .expect(303);
    }

    private static JsonNode standings(String tournament) {
        JsonNode standings = instructor.json("/api/tournaments/" + tournament).get("standings");
        standings.forEach(line -> ((ObjectNode) line).remove("cpuSeconds"));
        return standings;
    }

    private static List<String> gameIds(String tournament) {
        return instructor.json("/api/tournaments/" + tournament + "/games").findValuesAsText("id");
    }

    private static Map<String, String> download(String round) {
        return RoundSteps.unzip(
                instructor.get("/rounds/" + round + "/results.zip").expect(200).bytes());
    }

    private static void advance(Duration time) {
        now = now.plus(time);
        TestClock.set(now);
    }

    private static String local(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString();
    }

    private static List<Team> teams() {
        return course.server().bean(TeamNames.class).present();
    }

    private static String idOf(String name) {
        return teams().stream()
                .filter(team -> team.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }
}
