package rectangularia.server.tournaments;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.util.MultiValueMap;
import rectangularia.server.live.Audience;
import rectangularia.server.live.FrameSender;
import rectangularia.server.live.SpectatorSocket;
import rectangularia.server.storage.Durability;
import rectangularia.server.web.Refusal;

/** Sends a tournament's report whenever it has changed. Each is whole, so a slow spectator just skips some. */
@Component
@ConditionalOnWebApplication
class TournamentSocket extends SpectatorSocket<TournamentSocket.Follower> {
    private static final Duration POLL = Duration.ofMillis(500);

    static final class Follower {
        private final String tournament;
        private final FrameSender sender;
        private String sent = "";

        Follower(String tournament, FrameSender sender) {
            this.tournament = tournament;
            this.sender = sender;
        }

        synchronized void offer(String report) {
            if (sender.isReady() && !report.equals(sent)) {
                sent = report;
                sender.send(report, () -> {});
            }
        }
    }

    private final Audience audience;
    private final TournamentRepository tournaments;
    private final StandingsCache standings;
    private final Durability durability;
    private final ObjectMapper json;

    TournamentSocket(
            Audience audience,
            TournamentRepository tournaments,
            StandingsCache standings,
            Durability durability,
            ObjectMapper json) {
        super("/ws/tournaments/{id}", audience);
        this.audience = audience;
        this.tournaments = tournaments;
        this.standings = standings;
        this.durability = durability;
        this.json = json;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        audience.repeat(
                POLL,
                () -> spectators().stream()
                        .collect(Collectors.groupingBy(spectator -> spectator.tournament))
                        .forEach(this::update));
    }

    @Override
    protected Function<FrameSender, Follower> accept(String id, MultiValueMap<String, String> query) {
        String tournament = tournaments.get(id).id();
        return sender -> new Follower(tournament, sender);
    }

    @Override
    protected void welcome(Follower spectator) {
        update(spectator.tournament, List.of(spectator));
    }

    private void update(String tournament, Collection<Follower> spectators) {
        try {
            String report = json.valueToTree(standings.report(tournament)).toString();
            durability.flush();
            spectators.forEach(spectator -> spectator.offer(report));
        } catch (Refusal deleted) {
            spectators.forEach(spectator -> spectator.sender.close(FrameSender.DELETED));
        }
    }
}
