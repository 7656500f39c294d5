package rectangularia.server.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rectangularia.server.games.GameLifecycle;
import rectangularia.testing.Client;
import rectangularia.testing.SlowBots;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

class GameSocketTest {
    private final Client client = TestServer.shared().client();

    @Test
    void aSpectatorGetsThePastAndThenTheLiveGameAndCanResumeAfterADrop() {
        TestServer.withSlowBots();
        String game = client.startGame("bypass", 1, "traffic", "builder", SlowBots.SLOW);
        List<JsonNode> seen = new ArrayList<>();
        try (Spectator early = new Spectator(client, "/ws/games/" + game)) {
            early.awaitFrames(3);
            seen.addAll(early.events(0));
        }
        try (Spectator again = new Spectator(client, "/ws/games/" + game + "?from=" + seen.size())) {
            assertThat(again.awaitClose()).isEqualTo("1000 FINISHED");
            seen.addAll(again.events(seen.size()));
        }
        assertThat(seen).isEqualTo(client.record(game));
    }

    @Test
    void aSpectatorWhoStopsReadingHoldsUpNoOneAndLosesNothing() {
        String game = client.startGame("hub", 2, "nibbler", "nibbler");
        try (Spectator stalled = new Spectator(client, "/ws/games/" + game, null, false);
                Spectator reading = new Spectator(client, "/ws/games/" + game)) {
            reading.awaitClose();
            assertThat(reading.events(0)).hasSizeGreaterThan(5000).isEqualTo(client.record(game));
            assertThat(stalled.frames()).isEmpty();
            stalled.resume();
            stalled.awaitClose();
            assertThat(stalled.events(0)).isEqualTo(reading.events(0));
        }
    }

    @Test
    void aLimitEndsTheStreamEarly() {
        String game = client.playGame("bypass", 1, "traffic", "builder");
        try (Spectator spectator = new Spectator(client, "/ws/games/" + game + "?from=3&limit=5")) {
            assertThat(spectator.awaitClose()).isEqualTo("1000 LIMIT");
            assertThat(spectator.events(3)).isEqualTo(client.record(game).subList(3, 8));
        }
    }

    @Test
    void spectatorsAreToldWhenAGameBeginsAgainOrIsDeleted() {
        TestServer.withSlowBots();
        String game = client.startEndlessGame();
        try (Spectator spectator = new Spectator(client, "/ws/games/" + game)) {
            spectator.awaitFrames(1);
            TestServer.shared().bean(GameLifecycle.class).begin(game);
            assertThat(spectator.awaitClose()).isEqualTo("4409 RESTARTED");
        }
        try (Spectator spectator = new Spectator(client, "/ws/games/" + game)) {
            client.send("DELETE", "/api/games/" + game).expect(204);
            assertThat(spectator.awaitClose()).isEqualTo("4404 DELETED");
        }
    }

    @Test
    void aHandshakeIsRefusedForAnUnknownGameABadPositionOrAnotherSite() {
        String path = "/ws/games/" + client.playGame("example", 1, "frugal", "frugal");
        assertThat(Spectator.handshake(client, "/ws/games/none")).isEqualTo(404);
        assertThat(Spectator.handshake(client, path + "?from=-1")).isEqualTo(400);
        assertThat(Spectator.handshake(client.with("Origin", "http://elsewhere.example"), path))
                .isEqualTo(403);
        assertThat(Spectator.handshake(client.with("Origin", client.address()), path))
                .isEqualTo(Spectator.ADMITTED);
    }
}
