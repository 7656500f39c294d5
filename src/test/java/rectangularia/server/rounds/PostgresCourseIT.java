package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestPostgres;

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
}
