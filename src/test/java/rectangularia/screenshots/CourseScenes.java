package rectangularia.screenshots;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.server.rounds.TestClock;
import rectangularia.testing.Client;

/** The teams against each other, as the instructor sees them. */
record CourseScenes(Classroom classroom) {
    private static final int LADDER_GAMES = 30;

    byte[] round() {
        Client instructor = classroom.instructorOfAllTeams();
        LocalDateTime deadline = LocalDate.now(ZoneOffset.UTC).plusDays(1).atTime(17, 0);
        String round = instructor
                .submit(
                        "/rounds?maps=" + classroom.mapId("bottleneck") + "&maps=" + classroom.mapId("grid"),
                        Map.of(
                                "name",
                                "Week 3",
                                "deadline",
                                deadline.toString(),
                                "zone",
                                "UTC",
                                "players",
                                "traffic",
                                "lineUps",
                                "leave-one-out",
                                "games",
                                "1",
                                "briskAfter",
                                "0",
                                "seed",
                                "3"))
                .expect(303)
                .header("Location");
        TestClock.set(deadline.plusMinutes(1).toInstant(ZoneOffset.UTC));
        RoundSteps.awaitPlayed(classroom.course(), round.replace("/rounds/", ""));
        return Camera.of(instructor, 1000, 800).open(round).await("#podium b").shoot("h1", "#entries");
    }

    /** The ladder draws its own seeds, so the ratings vary. */
    byte[] ladder() {
        Client instructor = classroom.instructorOfAllTeams();
        instructor.submit("/ladder/on", Map.of()).expect(303);
        await().atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> instructor
                                .json("/api/ladder")
                                .get("standings")
                                .valueStream()
                                .mapToInt(line -> line.get("games").asInt())
                                .min()
                                .orElse(0)
                        >= LADDER_GAMES);
        return Camera.of(classroom.signalBox(), 1100, 800)
                .open("/ladder")
                .await("#recent a")
                .shoot("h1", "#ratings + .note");
    }
}
