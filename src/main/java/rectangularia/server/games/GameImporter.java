package rectangularia.server.games;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Event;
import rectangularia.auction.GameListener;
import rectangularia.auction.RecordVerifier;
import rectangularia.hosting.match.Match;
import rectangularia.server.accounts.Caller;
import rectangularia.server.background.ServerRights;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.PackedMap;
import rectangularia.server.records.Chunk;
import rectangularia.server.records.Chunker;
import rectangularia.server.records.PackedChunk;
import rectangularia.server.records.RecordKey;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;

/** Stores a game from its record, if the referee agrees with every event. */
@Service
public class GameImporter {
    private static final String VERSION = "imported";

    private static final int MOST_EVENTS_FOR_A_TEAM = 3_000_000;

    /** At most two imports at once, because each keeps a core busy that running games need. */
    private final Semaphore turns = new Semaphore(2);

    private final TransactionTemplate transaction;
    private final GameStarter starter;

    private final GameLifecycle lifecycle;
    private final MapRepository maps;
    private final RecordRepository records;

    GameImporter(
            TransactionTemplate transaction,
            GameStarter starter,
            GameLifecycle lifecycle,
            MapRepository maps,
            RecordRepository records) {

        this.transaction = transaction;
        this.starter = starter;

        this.lifecycle = lifecycle;
        this.maps = maps;
        this.records = records;
    }

    /** Gives the game's id. It reads the record twice, so that a bad one is refused before its awards are priced. */
    String importRecord(InputStreamSource record, Caller caller) {
        starter.checkDailyQuota(caller);
        if (!turns.tryAcquire()) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE, "Other records are being imported. Try again in a moment.");
        }
        try {
            return importRecord(record, caller, key -> {});
        } finally {
            turns.release();
        }
    }

    /** Imports a game that was just played on this machine, with its bots' logs. */
    public String importPlayed(InputStreamSource record, Match.Outcome outcome) {
        return ServerRights.get(
                () -> importRecord(record, Caller.LOCAL, key -> lifecycle.report(key, outcome.reports())));
    }

    private String importRecord(InputStreamSource record, Caller caller, Consumer<RecordKey> whileRunning) {
        AtomicInteger events = new AtomicInteger();
        Event.Start start = verify(record, (event, state) -> {
                    if (events.incrementAndGet() > MOST_EVENTS_FOR_A_TEAM && !caller.isStaff()) {
                        throw Refusal.forbidden("Only the instructor may import a record of over 3,000,000 events.");
                    }
                })
                .start();
        Names.check("map", start.map().name());
        List<BotVersion> players = start.companies().stream()
                .map(name -> new BotVersion(Names.check("player", name), VERSION))
                .toList();

        // Pricing a large map's awards takes minutes, and no transaction may stand idle for that long.
        List<PackedChunk> earlier = new ArrayList<>();
        List<Chunk> ending = new ArrayList<>();
        verify(record, new Chunker(chunk -> {
            if (chunk.end() < events.get()) {
                earlier.add(RecordRepository.pack(chunk));
            } else {
                ending.add(chunk);
            }
        }));
        PackedMap map = PackedMap.of(start.map(), List.of());
        return Objects.requireNonNull(transaction.execute(status -> {
            starter.checkDailyQuota(caller);
            NewGame game = new NewGame(
                    maps.addUnlisted(map),
                    Company.of(players),
                    start.rules(),
                    start.seed(),
                    NewGame.Origin.of(GameKind.IMPORTED, caller.team()));

            RecordKey key = lifecycle.beginImport(game);
            whileRunning.accept(key);
            earlier.forEach(chunk -> records.append(key, chunk));
            lifecycle.append(key, ending);
            return game.id();
        }));
    }

    private static RecordVerifier.Verified verify(InputStreamSource record, GameListener listener) {
        try (InputStream in = record.getInputStream()) {
            return RecordVerifier.verify(in, listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
