package rectangularia.server.branches;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.web.Forms;

@Controller
@RequestMapping("/games/{id}/branch")
class BranchPages {
    /**
     * @param outFrom the first auction without this company, if a foul put it out of the game
     */
    record Takeover(
            Company company, boolean mayKeep, @Nullable Integer outFrom, String chosen) {}

    private final GameRepository games;
    private final BranchStarter starter;
    private final BotCatalog bots;
    private final SoloStart solo;

    BranchPages(GameRepository games, BranchStarter starter, BotCatalog bots, SoloStart solo) {
        this.games = games;
        this.starter = starter;
        this.bots = bots;
        this.solo = solo;
    }

    @GetMapping
    ModelAndView form(
            @PathVariable String id,
            @RequestParam(defaultValue = "1") int auction,
            @ModelAttribute("form") BranchFields form,
            Caller caller) {
        StoredGame game = games.get(id);
        List<BranchStarter.Opening> openings = starter.openings(game);
        List<String> typed = form.players();
        List<Takeover> takeovers = new ArrayList<>();
        for (Company company : game.companies()) {
            int number = takeovers.size();
            boolean mayKeep = BranchStarter.mayKeep(game, company, caller);
            String usual = mayKeep ? BranchStarter.SAME : company.player();
            Integer outFrom = openings.stream()
                    .filter(opening -> opening.dropouts().contains(number))
                    .map(BranchStarter.Opening::auction)
                    .findFirst()
                    .orElse(null);
            takeovers.add(new Takeover(company, mayKeep, outFrom, number < typed.size() ? typed.get(number) : usual));
        }
        return new ModelAndView(
                "games/branch",
                Map.of(
                        "game",
                        game,
                        "auction",
                        auction,
                        "auctions",
                        openings.size(),
                        "takeovers",
                        takeovers,
                        "bots",
                        bots.choices(),
                        "form",
                        form));
    }

    @PostMapping
    ModelAndView start(
            @PathVariable String id,
            @RequestParam(defaultValue = "1") int auction,
            @ModelAttribute("form") BranchFields form,
            Caller caller,
            HttpServletRequest request,
            HttpServletResponse response) {
        StoredGame original = games.get(id);
        return Forms.submit(
                () -> {
                    String branch = starter.start(original, auction, form.players(), form.isPrivate(), caller);
                    long people = games.get(branch).companies().stream()
                            .filter(Company::isForPerson)
                            .count();
                    return people == 1 ? solo.seatAndStart(branch, request, response) : "/games/" + branch;
                },
                () -> form(id, auction, form, caller));
    }
}
