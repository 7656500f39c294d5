package rectangularia.server.drafts;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.DraftBuilder;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Refusal;

@Controller
class DraftPages {
    private final DraftBuilder builder;
    private final BotHistoryService histories;
    private final BotCatalog bots;
    private final MapRepository maps;

    DraftPages(DraftBuilder builder, BotHistoryService histories, BotCatalog bots, MapRepository maps) {
        this.builder = builder;
        this.histories = histories;
        this.bots = bots;
        this.maps = maps;
    }

    /**
     * Opens a version of a bot, or else the template of a language.
     *
     * @param version by default the one that plays
     */
    @GetMapping("/write")
    ModelAndView editor(
            @RequestParam(defaultValue = "java") String language,
            @RequestParam(required = false) @Nullable String bot,
            @RequestParam(required = false) @Nullable Integer version,
            Caller caller) {
        ModelAndView page = new ModelAndView("drafts/editor")
                .addObject("off", builder.whyOff().orElse(null))
                .addObject("maps", maps.allListed())
                .addObject("rivals", bots.choices());
        if (bot == null) {
            return page.addObject("language", language).addObject("name", builder.suggestedName(caller));
        }
        BotHistoryService.History history = histories.history(bot, caller);
        Integer number = version == null ? history.playing() : version;
        if (!history.yours()) {
            throw Refusal.forbidden("A bot's code is for its team and the instructor.");
        }
        if (number == null) {
            throw Refusal.conflict("No version of \"" + history.name() + "\" passed its check, so none was kept.");
        }
        return page.addObject("bot", history).addObject("version", number).addObject("name", history.name());
    }
}
