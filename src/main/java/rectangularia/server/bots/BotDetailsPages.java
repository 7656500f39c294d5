package rectangularia.server.bots;

import java.nio.charset.StandardCharsets;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Forms;

/** The form that renames and describes a bot. */
@Controller
@RequestMapping("/bots/{name}/details")
class BotDetailsPages {
    private final BotHistoryService histories;

    BotDetailsPages(BotHistoryService histories) {
        this.histories = histories;
    }

    @GetMapping
    ModelAndView form(@PathVariable String name, Caller caller) {
        histories.changeable(name, caller);
        BotHistoryService.History bot = histories.history(name, caller);
        return Forms.details("bot", pathOf(name), bot.name(), bot.about());
    }

    @PostMapping
    ModelAndView save(
            @PathVariable String name,
            @RequestParam(defaultValue = "") String newName,
            @RequestParam(defaultValue = "") String about,
            Caller caller) {
        return Forms.submit(
                () -> pathOf(histories.edit(name, newName, about, caller)),
                () -> Forms.details("bot", pathOf(name), newName, about));
    }

    private static String pathOf(String name) {
        return "/bots/" + UriUtils.encode(name, StandardCharsets.UTF_8);
    }
}
