package rectangularia.server.halls;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import rectangularia.server.live.FrameSender;
import rectangularia.server.live.SpectatorSocket;

/** Keeps spectators' and players' screens up to date, and tells each game who is connected. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class HallSockets {
    private static final Duration POLL = Duration.ofMillis(25);

    /**
     * Players do not count towards the limit on spectators, so this bounds their sockets. It is more than one because a
     * phone that reconnects leaves dead sockets behind.
     */
    private static final int MOST_SOCKETS_OF_A_PLAYER = 4;

    private final Audience audience;
    private final HallPageSocket hallPages;
    private final SeatSocket seats;

    HallSockets(Audience audience, Halls halls, GameRepository games) {
        this.audience = audience;
        hallPages = new HallPageSocket(audience, halls, games);
        seats = new SeatSocket(audience, halls);
    }

    @Bean
    SpectatorSocket<HallScreen> hallPageSocket() {
        return hallPages;
    }

    @Bean
    SpectatorSocket<HallScreen> seatSocket() {
        return seats;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Map<Hall, HallFrames> watched = new HashMap<>();
        audience.repeat(POLL, () -> update(watched));
    }

    /**
     * @param watched the halls that had screens at the last update, so that a hall can be told when none is left
     */
    private void update(Map<Hall, HallFrames> watched) {
        Map<Hall, List<HallScreen>> byHall =
                Stream.concat(seats.screens(), hallPages.screens()).collect(Collectors.groupingBy(HallScreen::hall));
        for (Hall hall : watched.keySet()) {
            if (!byHall.containsKey(hall)) {
                hall.bidding().see(Set.of());
            }
        }
        watched.keySet().retainAll(byHall.keySet());
        byHall.forEach((hall, screens) -> {
            StoredHall stored = hall.stored();
            HallFrames frames = watched.compute(
                    hall,
                    (key, old) -> old != null && old.isOf(stored) ? old : new HallFrames(stored, hall.pastSales()));
            show(hall, frames, screens);
        });
    }

    private static void show(Hall hall, HallFrames frames, List<HallScreen> screens) {
        Map<Integer, List<HallScreen>> byPlayer = new HashMap<>();
        for (HallScreen screen : screens) {
            HallPerson person = frames.personOf(screen.player());
            if (person != null) {
                byPlayer.computeIfAbsent(person.number(), key -> new ArrayList<>())
                        .add(screen);
            }
        }
        byPlayer.values().stream()
                .filter(own -> own.size() > MOST_SOCKETS_OF_A_PLAYER)
                .flatMap(own -> own.stream()
                        .sorted(Comparator.comparingLong(HallScreen::openedAt))
                        .limit(own.size() - (long) MOST_SOCKETS_OF_A_PLAYER))
                .forEach(HallScreen::close);
        hall.touch();
        hall.bidding().see(byPlayer.keySet());
        frames.read(hall.bidding());
        screens.forEach(screen -> screen.show(frames));
    }

    private abstract static class ScreenSocket extends SpectatorSocket<HallScreen> {
        ScreenSocket(String path, Audience audience) {
            super(path, audience);
        }

        Stream<HallScreen> screens() {
            return spectators().stream();
        }

        /** Sends nothing, because the next update is only milliseconds away. */
        @Override
        protected void welcome(HallScreen screen) {}
    }

    private static final class HallPageSocket extends ScreenSocket {
        private final Halls halls;
        private final GameRepository games;

        HallPageSocket(Audience audience, Halls halls, GameRepository games) {
            super("/ws/halls/{id}", audience);
            this.halls = halls;
            this.games = games;
        }

        @Override
        protected Function<FrameSender, HallScreen> accept(String id, MultiValueMap<String, String> query) {
            Hall hall = halls.forSpectator(id, Caller.ofThisThread());
            return sender -> new HallScreen(hall, null, sender);
        }

        @Override
        protected void recheck(String id, MultiValueMap<String, String> query) {
            games.get(id);
        }
    }

    private static final class SeatSocket extends ScreenSocket {
        private final Halls halls;

        SeatSocket(Audience audience, Halls halls) {
            super("/ws/seats/{id}", audience);
            this.halls = halls;
        }

        @Override
        protected Function<FrameSender, HallScreen> accept(String id, MultiValueMap<String, String> query) {
            String browser = browser();
            Hall hall = halls.forGuest(id, browser);
            String player = hall.stored().companyOf(browser).isPresent() ? browser : null;
            return sender -> new HallScreen(hall, player, sender);
        }

        @Override
        protected boolean isPlayer(String id) {
            return halls.forGuest(id, browser()).stored().companyOf(browser()).isPresent();
        }

        private static @Nullable String browser() {
            return SeatCookie.browserOf(
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest());
        }

        /** Hiding a game does not hide it from those who have given its code. */
        @Override
        protected void recheck(String id, MultiValueMap<String, String> query) {}
    }
}
