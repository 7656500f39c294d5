package rectangularia.server.halls;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapDrawing;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.settings.Settings;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** The projector's page and the player's page of a game with people. The former redirects to the replay at the end. */
@Controller
class HallPages {
    /** @param pages the join page's addresses, the one in the QR code first */
    record Invitation(
            String code, List<String> pages, @Nullable QrPicture qr) {}

    private final Halls halls;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final JoinAddress address;
    private final GameRepository games;
    private final boolean publicViewing;

    HallPages(
            Halls halls,
            MapRepository maps,
            BotCatalog bots,
            JoinAddress address,
            GameRepository games,
            Settings settings) {
        this.halls = halls;
        this.maps = maps;
        this.bots = bots;
        this.address = address;
        this.games = games;
        publicViewing = settings.publicViewing();
    }

    @GetMapping("/halls/{id}")
    ModelAndView hall(@PathVariable String id, Caller caller, HttpServletRequest request) {
        StoredHall stored = halls.forSpectator(id, caller).stored();
        if (stored.game().status().isOver()) {
            return Forms.goTo("/games/" + id);
        }
        ModelAndView page = screen("halls/hall", stored, caller).addObject("socket", "/ws/halls/" + id);
        page.addObject("seated", stored.companyOf(SeatCookie.browserOf(request)).isPresent());
        if (caller.speaksFor(stored.game().team())) {
            String code = stored.code().toUpperCase(Locale.ROOT);
            List<String> pages = address.pages();
            page.addObject(
                    "invitation",
                    new Invitation(code, pages, pages.isEmpty() ? null : QrPicture.of(pages.get(0) + "?code=" + code)));
        }
        return page;
    }

    /** Someone who watches by the code gets the projector's page, even of a private game. */
    @GetMapping("/seats/{id}")
    ModelAndView seat(@PathVariable String id, Caller caller, HttpServletRequest request) {
        String browser = SeatCookie.browserOf(request);
        StoredHall stored;
        try {
            stored = halls.forGuest(id, browser).stored();
        } catch (Refusal noSeat) {
            return Forms.goTo("/join?unseated");
        }
        if (stored.companyOf(browser).isPresent()) {
            return screen("halls/seat", stored, caller);
        }
        return screen("halls/hall", stored, caller)
                .addObject("socket", "/ws/seats/" + id)
                .addObject("watcherCode", stored.code().toUpperCase(Locale.ROOT));
    }

    private boolean maySee(StoredGame game, Caller caller) {
        try {
            games.get(game.id());
            return publicViewing || caller.isMember();
        } catch (Refusal hidden) {
            return false;
        }
    }

    private ModelAndView screen(String template, StoredHall stored, Caller caller) {
        StoredGame game = stored.game();
        String drawing = Json.write(MapDrawing.of(maps.load(game.map())));
        boolean isHost = caller.speaksFor(game.team());
        return new ModelAndView(
                template,
                Map.of(
                        "game",
                        game,
                        "drawing",
                        drawing,
                        "maySeeGame",
                        maySee(game, caller),
                        "linksPerCompany",
                        NewHallPages.LINKS_PER_COMPANY,
                        "isHost",
                        isHost,
                        "bots",
                        isHost ? bots.choices() : List.of()));
    }
}
