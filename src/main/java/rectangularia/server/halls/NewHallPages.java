package rectangularia.server.halls;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.auction.Event;
import rectangularia.server.accounts.Caller;
import rectangularia.server.branches.SoloStart;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameRequest;
import rectangularia.server.games.GameStarter;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.web.Forms;
import rectangularia.support.BadInputException;

/** The short ways to start a game with people: for a class, and alone against bots. */
@Controller
class NewHallPages implements SoloStart {
    /** With fewer, most companies end with one link or none, and never learn what adjacent links are worth. */
    static final int LINKS_PER_COMPANY = 2;

    /** The smaller samples are for checking the rules by hand. */
    private static final int FEWEST_LINKS_OFFERED = 12;

    private static final String SOLO_MAP = "bottleneck";
    private static final String SOLO_NAME = "Human";

    /**
     * Easy is not two of {@code builder}, which the phone's hints beat by themselves. Hard is not two of
     * {@code tycoon}, which bid so high that buying nothing wins.
     */
    private static final Map<String, List<String>> SOLO_PLAYERS = Map.of(
            "easy", List.of(Company.PERSON.name(), "traffic", "traffic"),
            "hard", List.of(Company.PERSON.name(), "tycoon", "builder"));

    /**
     * The form for a class, as it was filled in.
     *
     * @param map empty for the one that is offered
     * @param privately null unless it was ticked
     */
    record HallFields(
            String companies,
            String map,
            @BindParam("private") @Nullable String privately) {
        HallFields {
            companies = Objects.requireNonNullElse(companies, "8");
            map = Objects.requireNonNullElse(map, "");
        }

        public boolean isPrivate() {
            return privately != null;
        }

        int count() {
            if (!companies.strip().matches("\\d{1,9}")) {
                throw new BadInputException("The number of companies must be a whole number.");
            }
            int count = Integer.parseInt(companies.strip());
            Event.Start.checkCompanyCount(count);
            return count;
        }
    }

    private final GameStarter starter;
    private final MapRepository maps;
    private final Halls halls;
    private final HallChanges changes;

    NewHallPages(GameStarter starter, MapRepository maps, Halls halls, HallChanges changes) {
        this.starter = starter;
        this.maps = maps;
        this.halls = halls;
        this.changes = changes;
    }

    @GetMapping("/halls/new")
    ModelAndView form(@ModelAttribute("form") HallFields form) {
        List<StoredMap> listed = maps.allListed();
        List<String> offers = IntStream.rangeClosed(0, Event.Start.MAX_COMPANIES)
                .mapToObj(companies -> offerFor(companies, listed).orElse(""))
                .toList();
        return new ModelAndView(
                "halls/new",
                Map.of(
                        "form", form,
                        "maps", listed,
                        "offers", String.join(" ", offers),
                        "linksPerCompany", LINKS_PER_COMPANY,
                        "mostPlayers", HallRoster.MOST_PLAYERS));
    }

    @PostMapping("/halls/new")
    ModelAndView open(@ModelAttribute("form") HallFields form, Caller caller) {
        return Forms.submit(
                () -> {
                    int count = form.count();
                    String map = form.map().isEmpty()
                            ? offerFor(count, maps.allListed())
                                    .orElseThrow(() -> new BadInputException("Choose a map."))
                            : form.map();
                    List<String> players = Collections.nCopies(count, Company.PERSON.name());
                    return "/halls/"
                            + starter.start(new GameRequest(map, players, null, null, form.isPrivate()), caller);
                },
                () -> form(form));
    }

    /** The id of the smallest sample with enough links, since each link adds to the length of the game. */
    private static Optional<String> offerFor(int companies, List<StoredMap> listed) {
        return listed.stream()
                .filter(map -> map.sample() != null)
                .filter(map -> map.links() >= Math.max(FEWEST_LINKS_OFFERED, LINKS_PER_COMPANY * companies))
                .min(Comparator.comparingInt(StoredMap::links))
                .map(StoredMap::id);
    }

    @PostMapping("/halls/solo")
    ModelAndView solo(
            @RequestParam(defaultValue = "easy") String rivals,
            Caller caller,
            HttpServletRequest request,
            HttpServletResponse response) {
        List<String> players = SOLO_PLAYERS.get(rivals);
        if (players == null) {
            throw new BadInputException("The rivals are \"easy\" or \"hard\", not \"" + rivals + "\".");
        }
        String game = starter.start(new GameRequest(SOLO_MAP, players, null, null, false), caller);
        return Forms.goTo(seatAndStart(game, request, response));
    }

    @Override
    public String seatAndStart(String game, HttpServletRequest request, HttpServletResponse response) {
        Hall hall = halls.wake(game);
        String name = hall.stored().roster().unusedName(SOLO_NAME);
        changes.join(hall, SeatCookie.issue(request, response), DeviceBans.Device.of(request), name, null);
        changes.start(hall);
        return "/seats/" + game;
    }
}
