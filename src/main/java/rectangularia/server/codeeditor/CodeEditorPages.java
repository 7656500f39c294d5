package rectangularia.server.codeeditor;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.DraftBuilder;
import rectangularia.server.bots.EntryNotes;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Refusal;

@Controller
class CodeEditorPages {
    private final DraftBuilder builder;
    private final BotHistoryService histories;
    private final BotCatalog bots;
    private final MapRepository maps;
    private final EntryNotes notes;

    CodeEditorPages(
            DraftBuilder builder, BotHistoryService histories, BotCatalog bots, MapRepository maps, EntryNotes notes) {
        this.notes = notes;
        this.builder = builder;
        this.histories = histories;
        this.bots = bots;
        this.maps = maps;
    }

    /**
     * Opens a version of a bot, or else the template of a language.
     *
     * @param version by default the one that plays, or else the newest
     */
    @GetMapping("/write")
    ModelAndView editor(
            @RequestParam(defaultValue = "java") String language,
            @RequestParam(required = false) @Nullable String bot,
            @RequestParam(required = false) @Nullable Integer version,
            Caller caller) {
        ModelAndView page = new ModelAndView("code-editor/page")
                .addObject("off", builder.whyOff().orElse(null))
                .addObject("maps", maps.allListed())
                .addObject("rivals", bots.choices());
        if (bot == null) {
            return page.addObject("language", language)
                    .addObject("note", notes.of(Author.of(caller), caller))
                    .addObject("name", builder.suggestedName(caller));
        }
        BotHistoryService.History history = histories.history(bot, caller);
        int number = version == null
                ? Objects.requireNonNullElse(
                        history.playing(), history.versions().get(0).number())
                : version;
        if (!history.yours()) {
            throw Refusal.forbidden("A bot's code is for its team and the instructor.");
        }
        if (history.versions().stream().anyMatch(each -> each.number() == number && !each.hasFiles())) {
            throw Refusal.conflict(UploadedVersion.NO_FILES);
        }
        return page.addObject("bot", history)
                .addObject("note", notes.of(notes.authorAt(bot, caller), caller))
                .addObject("version", number)
                .addObject("name", history.name());
    }
}
