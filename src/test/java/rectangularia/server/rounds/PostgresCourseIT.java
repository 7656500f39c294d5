package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.server.accounts.TeamNames;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Phone;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

class PostgresCourseIT {
    @Test
    void loginsDeadlinesRenamingHidingAndAmendmentsWorkOnPostgreSql(@TempDir Path folder) throws IOException {
        TestBots.sandbox();
        try (TestPostgres postgres = new TestPostgres()) {
            String[] settings = Stream.concat(postgres.settings("postgres").stream(), Stream.of(TestClock.FLAG))
                    .toArray(String[]::new);
            DeadlineTest.restartAcrossTheDeadline(folder, settings);

            try (Course course = Course.open(folder, settings)) {
                Client instructor = course.instructor();
                Client team = course.newTeam("Secretive");
                Course.planRound(instructor, Map.of("hiding", "MAPS"));
                String map = Course.uploadMap(team, "Atlantis");
                team.submit("/entries/map", Map.of("map", map)).expect(303);
                String game = team.playGame(map, 1, "frugal", "builder");
                instructor
                        .submit("/bots/punctual/details", Map.of("newName", "renamed", "about", "On time"))
                        .expect(303);

                assertThat(team.get("/entries").text()).contains("Atlantis", "Pinned");
                assertThat(team.get("/api/viewer/" + game + "/drawing").text()).contains("Atlantis");
                assertThat(course.visitor().get("/games").text())
                        .contains("Just")
                        .doesNotContain("Atlantis");
                course.visitor().get("/api/maps/" + map).problem(404);
                assertThat(course.visitor().json("/api/games?player=renamed").get("items"))
                        .isNotEmpty();

                amendARound(course, team);
            }
        }
    }

    /** The team has no bot at the deadline. It joins through an extension, and the staff then choose another version. */
    private static void amendARound(Course course, Client team) {
        Client instructor = course.instructor();
        Map<String, String> fields = Course.roundFields(Map.of(
                "deadline", "2032-01-01T12:00", "maps", "example", "players", "frugal", "hiding", "MAPS_AND_RESULTS"));
        fields.remove("teamMaps");
        String page = instructor.submit("/rounds", fields).expect(303).header("Location");
        String round = page.replace("/rounds/", "");
        String ofTeam = page + "/teams/"
                + course.server().bean(TeamNames.class).present().stream()
                        .filter(each -> each.name().equals("Secretive"))
                        .findFirst()
                        .orElseThrow()
                        .id();
        instructor
                .submit(ofTeam + "/extension", Map.of("until", "2032-01-02T12:00"))
                .expect(303);
        TestClock.set(Instant.parse("2032-01-01T13:00:00Z"));
        String tournament = "/api/tournaments/" + RoundSteps.awaitPlayed(course, round);
        assertThat(instructor.json(tournament).get("standings")).hasSize(2);

        Course.uploadBot(team, "late", "pass").expect(201);
        Course.uploadBot(team, "late", "pass  # again").expect(201);
        TestClock.set(Instant.parse("2032-01-03T00:00:00Z"));
        RoundSteps.tournamentNow(course, round);
        assertThat(instructor.awaitStatus(tournament, "FINISHED").get("standings"))
                .hasSize(3);

        instructor.submit(ofTeam + "/entry", Map.of("version", "late/1")).expect(303);
        instructor.awaitStatus(tournament, "FINISHED");
        instructor.get(page).expect(200);
        assertThat(instructor.json(tournament + "/seconds")).hasSize(3);
        Map<String, String> files = RoundSteps.unzip(
                instructor.get(page + "/results.zip").expect(200).bytes());
        assertThat(files).doesNotContainKey("INCOMPLETE.txt");
        assertThat(files.get("standings.csv")).contains(",Secretive,late,1,");
        assertThat(files.get("changes.csv"))
                .contains(
                        "Gave Secretive an extension",
                        "ended, with late version 2 in place of no bot",
                        "late version 1 in place of late version 2",
                        "standings-before/");
    }

    @Test
    void aBranchWithAPersonGoesOnAfterTheDatabaseRestarts(@TempDir Path folder) throws IOException {
        try (TestPostgres postgres = new TestPostgres();
                TestServer server =
                        new TestServer(folder, postgres.settings("postgres").toArray(String[]::new))) {
            Client host = server.client();
            String original = host.playGame("bottleneck", 1, "frugal", "builder");
            Client.Answer seated =
                    host.send("POST", "/games/" + original + "/branch?auction=2&players=(person)&players=(same)");
            String game = seated.header("Location").replace("/seats/", "");
            try (Phone ada = new Phone(Phone.withSeat(host, seated), game)) {
                ada.awaitAuction(2);
                postgres.stop("fast");
                ada.done(2);
                postgres.start();
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> host.send("POST", "/api/halls/" + game + "/seats/0/bot?bot=frugal")
                                        .status()
                                == 204);
            }
            assertThat(host.awaitStatus("/api/games/" + game, "FINISHED")
                            .get("attempt")
                            .asInt())
                    .isEqualTo(1);
            host.assertVerifies(game);
        }
    }
}
