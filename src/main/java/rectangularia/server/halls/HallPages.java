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
import rectangularia.server.games.StoredGame;
import rectangularia.server.maps.MapDrawing;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.Json;

/** The two screens of a game with people. Once it is over, both lead to its replay. */
@Controller
class HallPages {
    /** @param pages the join page's addresses, the one in the QR code first */
    record Invitation(
            String code, List<String> pages, @Nullable QrPicture qr) {}

    private final Halls halls;
    private final MapRepository maps;
    private final BotCatalog bots;
    private final JoinAddress address;

    HallPages(Halls halls, MapRepository maps, BotCatalog bots, JoinAddress address) {
        this.halls = halls;
        this.maps = maps;
        this.bots = bots;
        this.address = address;
    }

    @GetMapping("/halls/{id}")
    ModelAndView hall(@PathVariable String id, Caller caller, HttpServletRequest request) {
        StoredHall stored = halls.forOnlooker(id, caller).stored();
        ModelAndView page = screen("halls/hall", stored, caller);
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

    @GetMapping("/seats/{id}")
    ModelAndView seat(@PathVariable String id, Caller caller, HttpServletRequest request) {
        try {
            return screen(
                    "halls/seat",
                    halls.forSeat(id, SeatCookie.browserOf(request)).stored(),
                    caller);
        } catch (Refusal noSeat) {
            return Forms.goTo("/join?unseated");
        }
    }

    private ModelAndView screen(String template, StoredHall stored, Caller caller) {
        StoredGame game = stored.game();
        if (game.status().isOver()) {
            return Forms.goTo("/games/" + game.id());
        }
        String drawing = Json.write(MapDrawing.of(maps.load(game.map())));
        boolean isHost = caller.speaksFor(game.team());
        return new ModelAndView(
                template,
                Map.of(
                        "game",
                        game,
                        "drawing",
                        drawing,
                        "isHost",
                        isHost,
                        "bots",
                        isHost ? bots.choices() : List.of()));
    }
}
