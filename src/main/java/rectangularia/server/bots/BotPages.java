package rectangularia.server.bots;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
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
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.web.Forms;

@Controller
@RequestMapping("/bots")
class BotPages {
    private final BotCatalog catalog;
    private final UploadChecker checker;
    private final BotHistoryService histories;
    private final DraftBuilder drafts;
    private final EntryNotes notes;
    private final TeamNames teams;

    BotPages(
            BotCatalog catalog,
            UploadChecker checker,
            BotHistoryService histories,
            DraftBuilder drafts,
            EntryNotes notes,
            TeamNames teams) {
        this.notes = notes;
        this.teams = teams;
        this.drafts = drafts;
        this.catalog = catalog;
        this.checker = checker;
        this.histories = histories;
    }

    /** The parameters fill in the form. */
    @GetMapping
    ModelAndView list(
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "") String team,
            @RequestParam(defaultValue = "true") boolean enter,
            Caller caller) {
        Author author = Author.of(caller, team, teams);
        Caller owner =
                Optional.ofNullable(author.team()).flatMap(teams::callerOf).orElse(caller);
        List<ListedBot> all = catalog.list(caller);
        var byOrigin =
                all.stream().collect(Collectors.partitioningBy(bot -> bot.source() == ListedBot.Source.BUILT_IN));
        return withForm("bots/list", name.isEmpty() ? drafts.suggestedName(owner) : name)
                .addObject("note", notes.of(author, caller))
                .addObject("enter", enter)
                .addObject("teams", caller.isStaff() && caller.hasAccounts() ? teams.present() : List.of())
                .addObject("builtIn", byOrigin.get(true))
                .addObject("others", byOrigin.get(false));
    }

    @PostMapping
    ModelAndView upload(
            @RequestParam String name,
            @RequestParam MultipartFile file,
            @RequestParam(defaultValue = "") String team,
            @RequestParam(defaultValue = "true") boolean enter,
            Caller caller) {
        Submission sent = new Submission(name, Author.of(caller, team, teams), enter);
        return Forms.submit(
                () -> "/bots/"
                        + UriUtils.encode(checker.upload(sent, file, caller).name(), StandardCharsets.UTF_8),
                () -> list(name, team, enter, caller));
    }

    /** @param version the one whose report is shown; by default the newest */
    @GetMapping("/{name}")
    ModelAndView show(
            @PathVariable String name, @RequestParam(required = false) @Nullable Integer version, Caller caller) {
        BotHistoryService.History bot = histories.history(name, caller);
        int number = version == null ? bot.versions().get(0).number() : version;
        return withForm("bots/bot", bot.name())
                .addObject("bot", bot)
                .addObject(
                        "note",
                        bot.yours() ? notes.after(histories.versionsOf(name).get(0), caller) : null)
                .addObject("enter", true)
                .addObject("noFiles", UploadedVersion.NO_FILES)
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
