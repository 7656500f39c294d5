package rectangularia.server.halls;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.GuessThrottle;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameRequest;
import rectangularia.server.games.GameStarter;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** The ways into a seat: with a code, or alone against bots. */
@Controller
class JoinPages {
    private static final String SOLO_MAP = "bottleneck";
    private static final List<String> SOLO_PLAYERS = List.of(Company.PERSON.name(), "frugal", "traffic");

    private final GuessThrottle throttle = new GuessThrottle(InstantSource.system());
    private final HallRepository repository;
    private final GameStarter starter;
    private final Halls halls;
    private final HallChanges changes;

    JoinPages(HallRepository repository, GameStarter starter, Halls halls, HallChanges changes) {
        this.repository = repository;
        this.starter = starter;
        this.halls = halls;
        this.changes = changes;
    }

    /** It does not look the code up, so it tells nothing to one who guesses. */
    @GetMapping("/join")
    ModelAndView form(@RequestParam(defaultValue = "") String code, @RequestParam(defaultValue = "") String name) {
        return new ModelAndView(
                "halls/join", Map.of("code", code, "name", name, "longestName", HallChanges.LONGEST_NAME));
    }

    @PostMapping("/join")
    ModelAndView join(
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String name,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.submit(
                () -> {
                    Hall hall = halls.wake(gameWith(code, request.getRemoteAddr()));
                    changes.join(hall, SeatCookie.issue(request, response), name);
                    return "/seats/" + hall.id();
                },
                () -> form(code, name));
    }

    /** One at a time, so that a class behind one address, all with the right code, never counts as guessing. */
    private synchronized String gameWith(String typed, String address) {
        String code = typed.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        Duration wait = throttle.admit(address, code);
        if (!wait.isZero()) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Too many codes were wrong. Try again in " + (wait.toSeconds() + 1) + " seconds.");
        }
        String game = repository
                .gameWith(code)
                .orElseThrow(() -> new BadInputException("No game has that code. Check it against the host's screen."));
        throttle.succeeded(address, code);
        return game;
    }

    @PostMapping("/halls/solo")
    ModelAndView solo(Caller caller, HttpServletRequest request, HttpServletResponse response) {
        Hall hall = halls.wake(starter.start(new GameRequest(SOLO_MAP, SOLO_PLAYERS, null, null, false), caller));
        changes.join(hall, SeatCookie.issue(request, response), "Human");
        changes.start(hall);
        return Forms.goTo("/seats/" + hall.id());
    }
}
