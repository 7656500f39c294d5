package rectangularia.server.live;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.util.MultiValueMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.NoteAccess;
import rectangularia.server.games.Progress;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.storage.Durability;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Streams a game's record. It follows the database and not the referee, so the past and the present are one stream,
 * and a game on a worker looks the same as a game in this process.
 */
@Component
@ConditionalOnWebApplication
class GameSocket extends SpectatorSocket<GameSpectator> {
    private static final Duration POLL = Duration.ofMillis(30);

    private final Audience audience;
    private final GameRepository games;
    private final RecordRepository records;
    private final Durability durability;
    private final NoteAccess notes;

    GameSocket(
            Audience audience,
            GameRepository games,
            RecordRepository records,
            Durability durability,
            NoteAccess notes) {
        super("/ws/games/{id}", audience);
        this.audience = audience;
        this.games = games;
        this.records = records;
        this.durability = durability;
        this.notes = notes;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        audience.repeat(POLL, () -> update(List.copyOf(spectators())));
    }

    @Override
    protected Function<FrameSender, GameSpectator> accept(String id, MultiValueMap<String, String> query) {
        int from = count(query, "from", 0);
        int until = (int) Math.min(Integer.MAX_VALUE, (long) from + count(query, "limit", Integer.MAX_VALUE));
        if (games.progress(List.of(id)).isEmpty()) {
            throw Refusal.notFound("game", id);
        }
        Caller caller = Caller.ofThisThread();
        return sender -> new GameSpectator(
                id, from, until, sender, records, events -> notes.redaction(id, events, caller), audience);
    }

    @Override
    protected void welcome(GameSpectator spectator) {
        update(List.of(spectator));
    }

    private void update(List<GameSpectator> spectators) {
        List<GameSpectator> waiting =
                spectators.stream().filter(GameSpectator::isCaughtUp).toList();
        if (waiting.isEmpty()) {
            return;
        }
        Map<String, Progress> progress =
                games.progress(waiting.stream().map(GameSpectator::game).collect(Collectors.toSet())).stream()
                        .collect(Collectors.toMap(game -> game.key().game(), game -> game));
        if (progress.values().stream().anyMatch(game -> game.status().isOver())) {
            durability.flush();
        }
        waiting.forEach(spectator -> spectator.hear(progress.get(spectator.game())));
    }

    private static int count(MultiValueMap<String, String> query, String name, int otherwise) {
        String value = query.getFirst(name);
        if (value != null && !value.matches("\\d{1,9}")) {
            throw new BadInputException("\"" + name + "\" must be a whole number from 0 up.");
        }
        return value == null ? otherwise : Integer.parseInt(value);
    }
}
