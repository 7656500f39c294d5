package rectangularia.server.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.hosting.TestBots;
import rectangularia.server.bots.HeldChecks;
import rectangularia.testing.Client;
import rectangularia.testing.Course;

class DeadlineTest {
    private static final Instant DEADLINE = Instant.parse("2031-07-04T21:00:00Z");
    private static final Map<String, String> ROUND =
            Map.of("deadline", "2031-07-04T17:00", "zone", "America/New_York", "players", "frugal");

    @BeforeEach
    void needsTheSandbox() {
        TestBots.sandbox();
    }

    @Test
    void whatArrivesASecondBeforeCountsEvenWhileItIsCheckedAndASecondAfterDoesNot(@TempDir Path folder) {
        TestClock.set(DEADLINE.minus(Duration.ofDays(1)));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            Client prompt = course.newTeam("Prompt");
            Client late = course.newTeam("Late");
            String round = Course.planRound(course.instructor(), ROUND);
            Course.uploadBot(late, "tardy", "pass").expect(201);
            String oldMap = Course.uploadMap(late, "Old");

            TestClock.set(DEADLINE.minusSeconds(1));
            Course.uploadMap(prompt, "Just");
            HeldChecks checks = new HeldChecks(course.server());
            var inTime = CompletableFuture.supplyAsync(() -> Course.uploadBot(prompt, "punctual", "pass"));
            checks.awaitWaiting(1);

            TestClock.set(DEADLINE.plusSeconds(1));
            var tooLate = CompletableFuture.supplyAsync(() -> Course.uploadBot(late, "tardy", "x = 2"));
            checks.awaitWaiting(2);
            late.submit("/entries/map", Map.of("map", Course.uploadMap(late, "New")))
                    .expect(303);
            assertThat(late.send("DELETE", "/api/maps/" + oldMap).problem(409)).contains("being fixed");
            assertThat(RoundSteps.tournamentNow(course, round)).isNull();
            checks.release();
            inTime.join().expect(201);
            tooLate.join().expect(201);

            RoundSteps.awaitPlayed(course, round);
            assertThat(entries(course, round))
                    .containsExactly(
                            "Late,tardy,1,2031-07-03 17:00:00 EDT,passed,Old,2031-07-03 17:00:00 EDT,,false,,,,Prompt",
                            "Prompt,punctual,1,2031-07-04 16:59:59 EDT,passed,Just,2031-07-04 16:59:59 EDT,,false,,,,Late");
            assertThat(late.get("/rounds/" + round).text())
                    .contains("tardy, version 1", "tardy, version 2 came 1 second too late")
                    .containsOnlyOnce("version 2");
            assertThat(late.get("/entries").text()).contains(">tardy, version 2<");
        }
    }

    @Test
    void anUploadThatAnOutageInterruptsIsStoredLaterAndTheRoundWaitsForIt(@TempDir Path folder) {
        TestClock.set(DEADLINE.minusSeconds(1));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            Client team = course.newTeam("Prompt");
            String round = Course.planRound(course.instructor(), ROUND);
            Course.uploadMap(team, "Just");
            JdbcTemplate jdbc = course.server().bean(JdbcTemplate.class);

            jdbc.execute("ALTER TABLE former_bot_uploads RENAME TO away");
            assertThat(Course.uploadBot(team, "punctual", "pass").problem(503)).contains("It has your upload");
            TestClock.set(DEADLINE.plusSeconds(1));
            assertThat(RoundSteps.tournamentNow(course, round)).isNull();
            jdbc.execute("ALTER TABLE away RENAME TO former_bot_uploads");

            RoundSteps.awaitPlayed(course, round);
            assertThat(entries(course, round))
                    .containsExactly(
                            "Prompt,punctual,1,2031-07-04 16:59:59 EDT,passed,Just,2031-07-04 16:59:59 EDT,,false,,,,");
        }
    }

    @Test
    void aRestartAcrossTheDeadlineLosesNoUploadOrLoginAndStartsOneTournament(@TempDir Path folder) {
        restartAcrossTheDeadline(folder, TestClock.FLAG);
    }

    static void restartAcrossTheDeadline(Path folder, String... settings) {
        TestClock.set(DEADLINE.minus(Duration.ofDays(1)));
        String round;
        Map<String, String> session;
        try (Course course = Course.open(folder, settings)) {
            Client team = course.newTeam("Prompt");
            session = team.headers();
            round = Course.planRound(course.instructor(), ROUND);
            Course.uploadMap(team, "Just");

            TestClock.set(DEADLINE.minusSeconds(1));
            HeldChecks checks = new HeldChecks(course.server());
            var inTime = CompletableFuture.supplyAsync(() -> Course.uploadBot(team, "punctual", "pass"));
            checks.awaitWaiting(1);
            checks.releaseAsTheServerStops();
            assertThat(inTime.join().problem(503)).contains("It has your upload");
        }
        TestClock.set(DEADLINE.plus(Duration.ofHours(9)));
        for (int start = 0; start < 2; start++) {
            try (Course course = Course.open(folder, settings)) {
                Course.uploadMap(new Client(course.server().address(), session), "Late");
                String tournament = RoundSteps.awaitPlayed(course, round);

                assertThat(RoundSteps.tournamentNow(course, round)).isEqualTo(tournament);
                assertThat(course.visitor()
                                .json("/api/tournaments")
                                .get("total")
                                .asInt())
                        .isOne();
                assertThat(entries(course, round))
                        .containsExactly(
                                "Prompt,punctual,1,2031-07-04 16:59:59 EDT,passed,Just,2031-07-03 17:00:00 EDT,,false,,,,");
            }
        }
    }

    private static List<String> entries(Course course, String round) {
        byte[] zip = course.instructor()
                .get("/api/rounds/" + round + "/results.zip")
                .expect(200)
                .bytes();
        return RoundSteps.unzip(zip).get("entries.csv").lines().skip(1).toList();
    }
}
