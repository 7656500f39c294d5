package rectangularia.server.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rectangularia.server.accounts.TeamNames;
import rectangularia.testing.BrowserSocket;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** The server plays nothing, so that every game stays in the queue and its socket stays quiet. */
class AudienceTest {
    private static Course course;
    private static Client team;

    private String game;
    private String path;

    @BeforeAll
    static void start() {
        course = Course.open(
                TestServer.scratchFolder(),
                "--rectangularia.game-threads=0",
                "--rectangularia.quota.games-at-once=10",
                "--rectangularia.limits.spectators=3",
                "--websocket.compressed-spectators=2",
                "--websocket.ping-interval=300ms");
        team = course.newTeam("Owls");
    }

    @AfterAll
    static void stop() {
        course.close();
    }

    @BeforeEach
    void queueAGame() {
        Audience audience = course.server().bean(Audience.class);
        await().until(() -> audience.size() == 0);
        game = team.startGame("example", 1, "frugal", "frugal");
        path = "/ws/games/" + game;
    }

    @Test
    void compressionIsGrantedToTheFirstSpectatorsOnlyAndAgainOnceTheyHaveLeft() {
        Audience audience = course.server().bean(Audience.class);
        for (int round = 0; round < 2; round++) {
            queueAGame();
            List<BrowserSocket> hall = new ArrayList<>();
            await().until(() -> audience.size() == 0);
            for (int seated = 1; seated <= 3; seated++) {
                hall.add(BrowserSocket.open(course.visitor(), path, frame -> {}));
                await().until(audience::size, Predicate.isEqual(seated));
            }
            team.post("/api/games/" + game + "/cancel", "");
            hall.forEach(BrowserSocket::awaitClose);
            assertThat(hall).map(BrowserSocket::isCompressed).containsExactly(true, true, false);
        }
    }

    @Test
    void aSpectatorWhoAnswersNoPingLosesItsPlaceAndOneWhoAnswersStays() {
        Client visitor = course.visitor();
        try (Spectator present = new Spectator(visitor, path);
                Spectator alsoPresent = new Spectator(visitor, path);
                Spectator vanished = new Spectator(visitor, path, null, false)) {
            await().atMost(Duration.ofMinutes(1)).until(() -> Spectator.handshake(visitor, path) == Spectator.ADMITTED);
            present.awaitPings(2);
            alsoPresent.awaitPings(1);
            vanished.resume();
            assertThat(vanished.awaitClose()).isEqualTo("1001 SILENT");
        }
    }

    @Test
    void makingAGamePrivateSendsAwayThoseWhoMayNoLongerSeeIt() {
        try (Spectator stranger = new Spectator(course.visitor(), path);
                Spectator owner = new Spectator(team, path)) {
            team.submit("/games/" + game + "/privacy", Map.of("private", "true"))
                    .expect(303);
            assertThat(stranger.awaitClose()).isEqualTo("4404 DELETED");
            owner.awaitPings(2);
        }
    }

    @Test
    void soDoesARoundThatHidesTheGamesMap() {
        String map = Course.uploadMap(team, "Secret");
        try (Spectator stranger =
                new Spectator(course.visitor(), "/ws/games/" + team.startGame(map, 1, "frugal", "frugal"))) {
            Course.planRound(course.instructor(), Map.of("hiding", "MAPS"));
            assertThat(stranger.awaitClose()).isEqualTo("4404 DELETED");
        }
    }

    @Test
    void aSocketEndsWithItsLogin() {
        Client instructor = course.instructor();
        Client assistant = course.newAssistant("helper");
        Client larks = course.newTeam("Larks");
        Client wrens = course.newTeam("Wrens");
        team.submit("/games/" + game + "/privacy", Map.of("private", "true")).expect(303);
        try (Spectator ofAssistant = new Spectator(assistant, path);
                Spectator ofLarks =
                        new Spectator(larks, "/ws/games/" + larks.startGame("example", 1, "frugal", "frugal"));
                Spectator ofWrens =
                        new Spectator(wrens, "/ws/games/" + wrens.startGame("example", 1, "frugal", "frugal"))) {
            instructor
                    .send("POST", instructor.get("/teams").text().replaceFirst("(?s).*(/staff/\\w+/delete).*", "$1"))
                    .expect(303);
            assertThat(ofAssistant.awaitClose()).isEqualTo("1008 LOGGED_OUT");
            ofLarks.awaitPings(1);

            instructor.send("POST", "/teams/" + idOf("Larks") + "/delete").expect(303);
            assertThat(ofLarks.awaitClose()).isEqualTo("1008 LOGGED_OUT");
            ofWrens.awaitPings(1);

            instructor.send("POST", "/teams/" + idOf("Wrens") + "/password").expect(303);
            assertThat(ofWrens.awaitClose()).isEqualTo("1008 LOGGED_OUT");
        }
    }

    private static String idOf(String name) {
        return course.server().bean(TeamNames.class).present().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }
}
