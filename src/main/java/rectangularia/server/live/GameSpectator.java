package rectangularia.server.live;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.web.socket.CloseStatus;
import rectangularia.server.games.Progress;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Redaction;
import rectangularia.server.storage.Outage;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** One spectator's position in a record. The next frame is read only when the previous one has been sent. */
final class GameSpectator {
    private static final int EVENTS_PER_FRAME = 512;
    private static final CloseStatus RESTARTED = new CloseStatus(4409, "RESTARTED");

    private record Frame(int from, int attempt, List<RawValue> events) {}

    private final String game;
    private final int until;
    private final FrameSender sender;
    private final RecordRepository records;
    private final IntFunction<Redaction> redactions;
    private final Audience audience;
    private int next;
    private boolean sentAny;
    private boolean mustReadAgain;
    private @Nullable Progress known;
    private volatile boolean caughtUp = true;

    /**
     * @param redactions gives the redaction for a count of events; called for each frame, since a team may stop sharing
     */
    GameSpectator(
            String game,
            int from,
            int until,
            FrameSender sender,
            RecordRepository records,
            IntFunction<Redaction> redactions,
            Audience audience) {
        this.game = game;
        this.until = until;
        this.sender = sender;
        this.records = records;
        this.redactions = redactions;
        this.audience = audience;
        next = from;
    }

    String game() {
        return game;
    }

    /** Whether all known events have been sent, so that this spectator waits for the next poll. */
    boolean isCaughtUp() {
        return caughtUp;
    }

    /** @param progress null if the game was deleted */
    synchronized void hear(@Nullable Progress progress) {
        if (progress == null) {
            sender.close(FrameSender.DELETED);
        } else if (sentAny
                && known != null
                && progress.key().attempt() > known.key().attempt()) {
            sender.close(RESTARTED);
        } else if (known == null || isNewer(progress, known)) {
            known = progress;
            goOn();
        } else if (mustReadAgain) {
            goOn();
        }
    }

    private void goOn() {
        mustReadAgain = false;
        caughtUp = false;
        audience.execute(this::sendNext);
    }

    /** Polls of the database can finish out of order, so older progress must be ignored. */
    private static boolean isNewer(Progress progress, Progress than) {
        return progress.key().attempt() == than.key().attempt()
                ? progress.events() > than.events()
                        || (progress.events() == than.events()
                                && progress.status().isOver())
                : progress.key().attempt() > than.key().attempt();
    }

    private synchronized void sendNext() {
        if (known == null || !sender.isReady()) {
            return;
        }
        if (next < Math.min(until, known.events())) {
            sendFrame(known);
        } else if (next >= until) {
            sender.close(CloseStatus.NORMAL.withReason("LIMIT"));
        } else if (known.status().isOver()) {
            sender.close(CloseStatus.NORMAL.withReason(known.status().name()));
        } else {
            caughtUp = true;
        }
    }

    private void sendFrame(Progress progress) {
        List<String> events;
        try {
            events = records.chunkWith(progress.key(), next)
                    .between(next, Math.min(until, next + EVENTS_PER_FRAME), redactions.apply(progress.events()));
        } catch (RuntimeException e) {
            if (Outage.caused(e)) {
                // Try again after the next successful poll of the database.
                mustReadAgain = true;
                caughtUp = true;
            } else {
                sender.close(e instanceof Refusal ? RESTARTED : CloseStatus.SERVER_ERROR);
            }
            return;
        }
        String frame = Json.write(new Frame(
                next,
                progress.key().attempt(),
                events.stream().map(RawValue::new).toList()));
        next += events.size();
        sentAny = true;
        sender.send(frame, () -> audience.execute(this::sendNext));
    }
}
