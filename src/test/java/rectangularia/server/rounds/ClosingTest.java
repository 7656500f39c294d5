package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Course;
import rectangularia.testing.SlowBots;

class ClosingTest {
    /** PostgreSQL ends a transaction that stands idle for as long as a build may take. */
    @Test
    void aGuestIsBuiltOutsideTheTransactionThatClosesItsRound(@TempDir Path folder) throws IOException {
        SlowBots.install(folder);
        TestClock.set(Instant.parse("2031-01-01T00:00:00Z"));
        try (Course course = Course.open(folder, TestClock.FLAG, "--rectangularia.sandbox=false")) {
            String round = Course.planRound(course.instructor(), Map.of("maps", "example", "players", SlowBots.SLOW));
            Path hold = Files.createFile(folder.resolve("hold"));
            Path building = folder.resolve("building");
            Path guest = folder.resolve("bots").resolve(SlowBots.SLOW);
            Files.writeString(guest.resolve("bot.yml"), "build: [sh, build.sh]\nrun: [sh, bot.sh]\n");
            Files.writeString(
                    guest.resolve("build.sh"),
                    "while [ -e '%s' ]; do touch '%s'; sleep 0.1; done\n".formatted(hold, building));

            TestClock.set(Instant.parse("3000-01-01T00:00:00Z"));
            await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(building));
            try {
                // A row that another transaction has changed could not be changed here.
                course.server()
                        .bean(JdbcTemplate.class)
                        .update("UPDATE rounds SET name = 'Renamed' WHERE id = ?", round);
            } finally {
                Files.delete(hold);
            }

            RoundRepository rounds = course.server().bean(RoundRepository.class);
            assertThat(await().atMost(Duration.ofMinutes(1))
                            .until(() -> rounds.get(round), Round::fixed)
                            .name())
                    .isEqualTo("Renamed");
        }
    }
}
