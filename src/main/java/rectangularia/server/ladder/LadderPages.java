package rectangularia.server.ladder;

import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.auction.RuleOption;
import rectangularia.server.web.Forms;

@Controller
@ConditionalOnWebApplication
@RequestMapping("/ladder")
class LadderPages {
    private final Ladder ladder;

    LadderPages(Ladder ladder) {
        this.ladder = ladder;
    }

    @GetMapping
    ModelAndView show() {
        return new ModelAndView(
                "ladder/ladder",
                Map.of(
                        "on",
                        ladder.report().status() != Ladder.LadderStatus.OFF,
                        "linkSeconds",
                        LadderGames.RULES.get(RuleOption.LINK_SECONDS),
                        "earlierSeason",
                        ladder.season() != LadderGames.SEASON));
    }

    @PostMapping("/on")
    ModelAndView switchOn() {
        ladder.switchTo(true);
        return Forms.goTo("/ladder");
    }

    @PostMapping("/off")
    ModelAndView switchOff() {
        ladder.switchTo(false);
        return Forms.goTo("/ladder");
    }
}
