package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Phone;
import rectangularia.testing.TestPostgres;
import rectangularia.testing.TestServer;

class PostgresCourseIT {
    @Test
    void loginsDeadlinesRenamingAndHidingWorkOnPostgreSql(@TempDir Path folder) throws IOException {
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
            }
        }
    }

    @Test
    void aBranchWithAPersonGoesOnAfterTheDatabaseRestarts(@TempDir Path folder) throws IOException {
        try (TestPostgres postgres = new TestPostgres();
                TestServer server =
                        new TestServer(folder, postgres.settings("postgres").toArray(String[]::new))) {
            Client host = server.client();
            String original = host.playGame("bottleneck", 1, "frugal", "builder");
            String game = host.send("POST", "/games/" + original + "/branch?auction=2&players=(person)&players=(same)")
                    .expect(303)
                    .header("Location")
                    .replace("/games/", "");
            try (Phone ada = new Phone(Phone.takeSeat(host, Phone.codeOf(host, game), "Ada"), game)) {
                host.send("POST", "/api/halls/" + game + "/start").expect(204);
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
