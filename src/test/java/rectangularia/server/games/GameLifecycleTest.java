package rectangularia.server.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rectangularia.auction.RecordVerifier;
import rectangularia.auction.Rules;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.Chunker;
import rectangularia.server.records.RecordKey;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class GameLifecycleTest {
    private final TestServer server = TestServer.shared();
    private final GameLifecycle attempts = server.bean(GameLifecycle.class);

    @Test
    void anAttemptThatWasTakenOverWritesNothing() throws IOException {
        byte[] record = TestRecords.example("X", "Y", "Z");
        List<Chunk> chunks = new ArrayList<>();
        RecordVerifier.verify(new ByteArrayInputStream(record), new Chunker(chunks::add));
        NewGame game = new NewGame(
                server.bean(MapRepository.class).addUnlisted(TestMaps.example()),
                Company.of(List.of(new BotVersion("X", "1"), new BotVersion("Y", "1"), new BotVersion("Z", "1"))),
                Rules.DEFAULT,
                7,
                NewGame.Origin.byHand(null));
        server.bean(GameStore.class).insert(List.of(game));

        RecordKey late = attempts.begin(game.id()).orElseThrow().recordKey();
        assertThat(attempts.append(late, chunks.subList(0, 1))).isTrue();
        RecordKey current = attempts.begin(game.id()).orElseThrow().recordKey();
        assertThat(attempts.append(late, chunks.subList(1, chunks.size()))).isFalse();
        assertThat(attempts.append(current, chunks)).isTrue();
        attempts.fail(late, "too late");

        assertThat(attempts.begin(game.id())).isEmpty();
        assertThat(server.bean(GameRepository.class).get(game.id()).status()).isEqualTo(GameStatus.FINISHED);
        assertThat(server.client().get("/api/games/" + game.id() + "/record").bytes())
                .isEqualTo(record);
    }
}
