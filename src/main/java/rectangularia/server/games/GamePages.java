package rectangularia.server.games;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.auction.Event;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;

@Controller
@RequestMapping("/games")
class GamePages {
    private static final List<String> FIRST_PLAYERS = List.of("builder", "traffic", "frugal", "random");

    private final GameRepository games;
    private final GameLifecycle lifecycle;
    private final GameStarter starter;
    private final GameImporter importer;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final TournamentLookup tournaments;
    private final Visibility visibility;
    private final NoteAccess notes;

    GamePages(
            GameRepository games,
            GameLifecycle lifecycle,
            GameStarter starter,
            GameImporter importer,
            MapRepository maps,
            BotCatalog bots,
            TournamentLookup tournaments,
            Visibility visibility,
            NoteAccess notes) {
        this.notes = notes;
        this.visibility = visibility;
        this.tournaments = tournaments;
        this.games = games;
        this.lifecycle = lifecycle;
        this.starter = starter;
        this.importer = importer;
        this.maps = maps;
        this.bots = bots;
    }

    @GetMapping
    ModelAndView list(GameFilter filter, Paging paging) {
        GameFilter.Choices choices = new GameFilter.Choices(games.playedMaps(), games.players(), tournaments.names());
        Page<StoredGame> page = games.list(filter, paging);
        return new ModelAndView("games/list", Map.of("games", page, "filter", filter, "choices", choices))
                .addObject("hiddenIds", visibility.hiddenAmong(page.items(), StoredGame::id))
                .addObject("player", filter.player() == null ? null : bots.lineageOf(filter.player()));
    }

    /** The query may fill in any field, as in {@code ?map=ID}. */
    @GetMapping("/new")
    ModelAndView form(@ModelAttribute("form") GameFields form, TypedRules rules) {
        return new ModelAndView("games/new")
                .addObject("form", form)
                .addObject("chosen", form.players().isEmpty() ? FIRST_PLAYERS : form.players())
                .addObject("ruleFields", RuleFields.shownFor(rules))
                .addObject("maps", maps.allListed())
                .addObject("bots", bots.choices())
                .addObject("seats", Event.Start.MAX_COMPANIES);
    }

    @PostMapping
    ModelAndView start(@ModelAttribute("form") GameFields form, TypedRules rules, Caller caller) {
        return Forms.submit(() -> "/games/" + starter.start(form.request(rules), caller), () -> form(form, rules));
    }

    @GetMapping("/import")
    ModelAndView importForm() {
        return new ModelAndView("games/import");
    }

    @PostMapping("/import")
    ModelAndView importRecord(@RequestParam MultipartFile record, Caller caller) {
        return Forms.submit(() -> "/games/" + importer.importRecord(record, caller), this::importForm);
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable String id, Caller caller) {
        StoredGame game = games.get(id);
        if (game.hasPeople() && game.status() == GameStatus.QUEUED) {
            return Forms.goTo("/halls/" + id);
        }
        return new ModelAndView("games/game", Map.of("game", game, "map", maps.get(game.map())))
                .addObject("isPrivate", visibility.isHidden(id))
                .addObject("notesWithheld", notes.redaction(game, caller).withholdsAny());
    }

    @PostMapping("/{id}/cancel")
    ModelAndView cancel(@PathVariable String id, Caller caller) {
        lifecycle.cancel(id, caller);
        return Forms.goTo("/games/" + id);
    }

    @PostMapping("/{id}/end")
    ModelAndView end(@PathVariable String id, Caller caller) {
        lifecycle.endAsItStands(id, caller);
        return Forms.goTo("/games/" + id);
    }

    @PostMapping("/{id}/retry")
    ModelAndView retry(@PathVariable String id, Caller caller) {
        lifecycle.retry(id, caller);
        String tournament = games.get(id).tournament();
        return Forms.goTo(tournament == null ? "/games/" + id : "/tournaments/" + tournament);
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(@PathVariable String id) {
        lifecycle.delete(id);
        return Forms.goTo("/games");
    }
}
