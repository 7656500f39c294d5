package rectangularia.server.home;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.entries.Entries;
import rectangularia.server.games.GameFilter;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.GameRequest;
import rectangularia.server.games.GameStarter;
import rectangularia.server.games.StoredGame;
import rectangularia.server.rounds.RoundNotices;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Paging;

@Controller
class HomePage {
    private static final String DEMO_MAP = "rectangularia";
    /** Evenly matched, so that the map fills with all their colours. */
    private static final List<String> DEMO_PLAYERS =
            List.of("builder", "traffic", "builder", "builder", "traffic", "builder");

    private static final int RECENT_GAMES = 8;

    private final GameRepository games;
    private final GameStarter starter;
    private final Entries entries;
    private final RoundNotices rounds;
    private final Visibility visibility;

    HomePage(GameRepository games, GameStarter starter, Entries entries, RoundNotices rounds, Visibility visibility) {
        this.visibility = visibility;
        this.games = games;
        this.starter = starter;
        this.entries = entries;
        this.rounds = rounds;
    }

    @GetMapping("/")
    ModelAndView show(Caller caller) {
        GameFilter single = new GameFilter(null, null, GameFilter.NO_TOURNAMENT);
        List<StoredGame> recent =
                games.list(single, new Paging(1, RECENT_GAMES)).items();
        boolean onlyTournaments = recent.isEmpty()
                && games.list(new GameFilter(null, null, null), new Paging(1, 1))
                                .total()
                        > 0;
        ModelAndView page = new ModelAndView("home", Map.of("games", recent, "onlyTournaments", onlyTournaments))
                .addObject("hiddenIds", visibility.hiddenAmong(recent, StoredGame::id));
        if (!caller.hasAccounts()) {
            return page;
        }
        String team = caller.team();
        return page.addObject("due", rounds.next(caller))
                .addObject("entry", team == null ? null : entries.of(team))
                .addObject(
                        "failedUploads",
                        entries.failedLastUploads(Stream.ofNullable(team).toList()))
                .addObject("step", caller.isStaff() ? CourseStep.of(entries.current(), rounds.all()) : null);
    }

    @PostMapping("/games/demo")
    ModelAndView demo(Caller caller) {
        return Forms.goTo(
                "/games/" + starter.start(new GameRequest(DEMO_MAP, DEMO_PLAYERS, null, null, false), caller));
    }
}
