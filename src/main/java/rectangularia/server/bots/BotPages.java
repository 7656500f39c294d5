package rectangularia.server.bots;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Forms;

@Controller
@RequestMapping("/bots")
class BotPages {
    private final BotCatalog catalog;
    private final UploadChecker checker;
    private final BotHistoryService histories;
    private final DraftBuilder drafts;

    BotPages(BotCatalog catalog, UploadChecker checker, BotHistoryService histories, DraftBuilder drafts) {
        this.drafts = drafts;
        this.catalog = catalog;
        this.checker = checker;
        this.histories = histories;
    }

    /** @param name fills in the form */
    @GetMapping
    ModelAndView list(@RequestParam(defaultValue = "") String name, Caller caller) {
        List<ListedBot> all = catalog.list(caller);
        var byOrigin =
                all.stream().collect(Collectors.partitioningBy(bot -> bot.source() == ListedBot.Source.BUILT_IN));
        return withForm("bots/list", name.isEmpty() ? drafts.suggestedName(caller) : name)
                .addObject("builtIn", byOrigin.get(true))
                .addObject("others", byOrigin.get(false));
    }

    @PostMapping
    ModelAndView upload(@RequestParam String name, @RequestParam MultipartFile file, Caller caller) {
        return Forms.submit(
                () -> "/bots/"
                        + UriUtils.encode(
                                checker.upload(new Submission(name, Author.of(caller), true), file, caller)
                                        .name(),
                                StandardCharsets.UTF_8),
                () -> list(name, caller));
    }

    /** @param version the one whose report is shown; by default the newest */
    @GetMapping("/{name}")
    ModelAndView show(
            @PathVariable String name, @RequestParam(required = false) @Nullable Integer version, Caller caller) {
        BotHistoryService.History bot = histories.history(name, caller);
        int number = version == null ? bot.versions().get(0).number() : version;
        return withForm("bots/bot", bot.name())
                .addObject("bot", bot)
                .addObject("number", number)
                .addObject("report", bot.yours() ? histories.report(name, number, caller) : null);
    }

    @PostMapping("/{name}/delete")
    ModelAndView delete(@PathVariable String name, Caller caller) {
        histories.delete(name, caller);
        return Forms.goTo("/bots");
    }

    private ModelAndView withForm(String view, String name) {
        return new ModelAndView(view)
                .addObject("name", name)
                .addObject("maxMebibytes", BotFiles.MAX_BYTES >> 20)
                .addObject("uploadsOff", checker.whyOff().orElse(null));
    }
}
