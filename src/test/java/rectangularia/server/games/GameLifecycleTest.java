package rectangularia.server.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import rectangularia.auction.RecordVerifier;
import rectangularia.auction.Rules;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.PackedMap;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.Chunker;
import rectangularia.server.records.RecordKey;
import rectangularia.testing.TestMaps;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;

class GameLifecycleTest {
    private final TestServer server = TestServer.shared();
    private final GameLifecycle lifecycle = server.bean(GameLifecycle.class);

    /** Awards are priced as the record is read, and PostgreSQL ends a transaction that stands idle for long. */
    @Test
    void anImportReadsItsRecordOutsideAnyTransaction() throws IOException {
        byte[] record = TestRecords.example("X", "Y", "Z");
        List<Boolean> inTransaction = new ArrayList<>();

        String id = server.bean(GameImporter.class)
                .importRecord(
                        () -> {
                            inTransaction.add(TransactionSynchronizationManager.isActualTransactionActive());
                            return new ByteArrayInputStream(record);
                        },
                        Caller.LOCAL);

        assertThat(inTransaction).containsOnly(false);
        assertThat(server.client().get("/api/games/" + id + "/record").bytes()).isEqualTo(record);
    }

    @Test
    void onlyTheLatestAttemptWritesAndAnnouncesTheEnd() throws IOException {
        byte[] record = TestRecords.example("X", "Y", "Z");
        List<Chunk> chunks = new ArrayList<>();
        RecordVerifier.verify(new ByteArrayInputStream(record), new Chunker(chunks::add));
        NewGame game = new NewGame(
                server.bean(MapRepository.class).addUnlisted(PackedMap.of(TestMaps.example(), List.of())),
                Company.of(List.of(new BotVersion("X", "1"), new BotVersion("Y", "1"), new BotVersion("Z", "1"))),
                Rules.DEFAULT,
                7,
                NewGame.Origin.of(GameKind.SINGLE, null));

        List<GameFinished> announced = new CopyOnWriteArrayList<>();
        server.context().addApplicationListener(event -> {
            if (event instanceof PayloadApplicationEvent<?> news
                    && news.getPayload() instanceof GameFinished finished
                    && finished.game().equals(game.id())) {
                announced.add(finished);
            }
        });

        RecordKey late = lifecycle.beginImport(game);
        assertThat(lifecycle.append(late, chunks.subList(0, 1))).isTrue();
        RecordKey current = lifecycle.begin(game.id()).orElseThrow().recordKey();
        assertThat(lifecycle.append(late, chunks.subList(1, chunks.size()))).isFalse();
        assertThat(lifecycle.append(current, chunks)).isTrue();
        lifecycle.fail(late, "too late");

        assertThat(announced)
                .singleElement()
                .satisfies(finished -> assertThat(finished.results()).hasSize(3));
        assertThat(lifecycle.begin(game.id())).isEmpty();
        assertThat(server.bean(GameRepository.class).get(game.id()).status()).isEqualTo(GameStatus.FINISHED);
        assertThat(server.client().get("/api/games/" + game.id() + "/record").bytes())
                .isEqualTo(record);
    }
}
