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
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.GuessThrottle;
import rectangularia.server.games.Company;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** The page on which people enter a game's code, to play or to watch. */
@Controller
class JoinPages {
    record CompanyChoice(int number, Company company, List<String> people, boolean hasRoom) {}

    private final GuessThrottle throttle = new GuessThrottle(InstantSource.system());
    private final HallRepository repository;
    private final Halls halls;
    private final HallChanges changes;

    JoinPages(HallRepository repository, Halls halls, HallChanges changes) {
        this.repository = repository;
        this.halls = halls;
        this.changes = changes;
    }

    /** Does not look up the code, so that this page cannot be used to guess codes. */
    @GetMapping("/join")
    ModelAndView form(@ModelAttribute("form") JoinFields form) {
        return new ModelAndView("halls/join", Map.of("form", form, "longestName", PlayerName.LONGEST));
    }

    @PostMapping("/join")
    ModelAndView join(
            @ModelAttribute("form") JoinFields form, HttpServletRequest request, HttpServletResponse response) {
        Hall hall;
        try {
            hall = halls.wake(gameWith(form.code(), request.getRemoteAddr()));
        } catch (BadInputException | Refusal refused) {
            return Forms.refused(refused, form(form));
        }
        if (form.company().equals(JoinFields.PICK)) {
            return formWithCompanies(form, hall);
        }
        return Forms.submit(
                () -> {
                    String browser = SeatCookie.issue(request, response);
                    if (form.company().equals(JoinFields.WATCH)) {
                        changes.watch(hall, browser);
                    } else {
                        changes.join(hall, browser, DeviceBans.Device.of(request), form.name(), form.picked());
                    }
                    return "/seats/" + hall.id();
                },
                () -> form.company().matches("\\d+") ? formWithCompanies(form, hall) : form(form));
    }

    private ModelAndView formWithCompanies(JoinFields form, Hall hall) {
        StoredHall stored = hall.stored();
        HallRoster roster = stored.roster();
        List<CompanyChoice> choices = roster.forPeople().stream()
                .map(number -> new CompanyChoice(
                        number,
                        stored.game().companies().get(number),
                        roster.teamOf(number).stream().map(HallPerson::name).toList(),
                        roster.hasRoomIn(number)))
                .toList();
        return form(form).addObject("choices", choices);
    }

    /**
     * Synchronized, because the throttle counts a try as failed until it succeeds: a class behind one address, all
     * sending the right code at once, would otherwise look like guessing.
     */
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
}
