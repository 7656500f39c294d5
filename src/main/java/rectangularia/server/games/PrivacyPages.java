package rectangularia.server.games;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;

@Controller
class PrivacyPages {
    private final GameRepository games;
    private final Visibility visibility;

    PrivacyPages(GameRepository games, Visibility visibility) {
        this.games = games;
        this.visibility = visibility;
    }

    @PostMapping("/games/{id}/privacy")
    ModelAndView change(
            @PathVariable String id,
            @RequestParam(name = "private", defaultValue = "false") boolean isPrivate,
            Caller caller) {
        StoredGame game = games.get(id);
        if (!caller.speaksFor(game.team())) {
            throw Refusal.forbidden("Only the team that started a game, or the instructor, may say who sees it.");
        }
        if (game.tournament() != null) {
            throw Refusal.conflict("A tournament's game is seen by all who can see the tournament.");
        }
        if (isPrivate) {
            visibility.keepPrivate(id, game.team());
        } else {
            visibility.show(id);
        }
        return Forms.goTo("/games/" + id);
    }
}
