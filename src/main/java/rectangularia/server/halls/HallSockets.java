package rectangularia.server.halls;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.util.MultiValueMap;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import rectangularia.server.accounts.Caller;
import rectangularia.server.games.GameRepository;
import rectangularia.server.live.Audience;
import rectangularia.server.live.Outlet;
import rectangularia.server.live.SpectatorSocket;
import rectangularia.support.Json;

/** Keeps onlookers' and players' screens up to date, and tells each bidding who is connected. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class HallSockets {
    private static final Duration POLL = Duration.ofMillis(25);

    private final Audience audience;
    private final OnlookerSocket onlookers;
    private final PlayerSocket players;

    HallSockets(Audience audience, Halls halls, GameRepository games) {
        this.audience = audience;
        onlookers = new OnlookerSocket(audience, halls, games);
        players = new PlayerSocket(audience, halls);
    }

    @Bean
    SpectatorSocket<HallScreen> onlookerSocket() {
        return onlookers;
    }

    @Bean
    SpectatorSocket<HallScreen> playerSocket() {
        return players;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Set<Hall> watched = new HashSet<>();
        audience.repeat(POLL, () -> update(watched));
    }

    /** @param watched the halls that had screens last time, which must also learn that the last has left */
    private void update(Set<Hall> watched) {
        Map<Hall, List<HallScreen>> byHall =
                Stream.concat(players.screens(), onlookers.screens()).collect(Collectors.groupingBy(HallScreen::hall));
        watched.addAll(byHall.keySet());
        for (Hall hall : watched) {
            List<HallScreen> screens = byHall.getOrDefault(hall, List.of());
            StoredHall stored = hall.stored();
            hall.touch();
            hall.bidding()
                    .see(screens.stream()
                            .flatMap(screen -> screen.company(stored).stream().boxed())
                            .collect(Collectors.toSet()));
            String view = Json.write(HallView.of(stored, hall.bidding()));
            screens.forEach(screen -> screen.show(stored, view));
        }
        watched.retainAll(byHall.keySet());
    }

    private abstract static class ScreenSocket extends SpectatorSocket<HallScreen> {
        ScreenSocket(String path, Audience audience) {
            super(path, audience);
        }

        Stream<HallScreen> screens() {
            return spectators().stream();
        }

        /** The next update is only milliseconds away. */
        @Override
        protected void welcome(HallScreen screen) {}
    }

    private static final class OnlookerSocket extends ScreenSocket {
        private final Halls halls;
        private final GameRepository games;

        OnlookerSocket(Audience audience, Halls halls, GameRepository games) {
            super("/ws/halls/{id}", audience);
            this.halls = halls;
            this.games = games;
        }

        @Override
        protected Function<Outlet, HallScreen> accept(String id, MultiValueMap<String, String> query) {
            Hall hall = halls.forOnlooker(id, Caller.ofThisThread());
            return outlet -> new HallScreen(hall, null, outlet);
        }

        @Override
        protected void recheck(String id, MultiValueMap<String, String> query) {
            games.get(id);
        }
    }

    private static final class PlayerSocket extends ScreenSocket {
        private final Halls halls;

        PlayerSocket(Audience audience, Halls halls) {
            super("/ws/seats/{id}", audience);
            this.halls = halls;
        }

        @Override
        protected Function<Outlet, HallScreen> accept(String id, MultiValueMap<String, String> query) {
            String browser = SeatCookie.browserOf(
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest());
            Hall hall = halls.forSeat(id, browser);
            return outlet -> new HallScreen(hall, browser, outlet);
        }

        /** Hiding a game does not hide it from its players. */
        @Override
        protected void recheck(String id, MultiValueMap<String, String> query) {}
    }
}
