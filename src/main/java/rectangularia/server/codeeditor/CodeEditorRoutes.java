package rectangularia.server.codeeditor;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.bots.DraftBuilder;
import rectangularia.server.bots.EntryNote;
import rectangularia.server.bots.EntryNotes;
import rectangularia.server.bots.Submission;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.codeeditor.DraftFiles.SourceText;
import rectangularia.server.games.GameStarter;
import rectangularia.server.games.RuleFields;
import rectangularia.server.web.Created;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/** Serves the editor's page. Not a public interface. */
@Hidden
@RestController
@RequestMapping("/api/drafts")
class CodeEditorRoutes {
    /** The version that a draft was opened from. */
    record DraftBase(String bot, int number) {}

    /** @param base null for a draft from a template */
    record DraftRequest(String name, @Nullable DraftBase base, List<SourceText> files) {
        DraftRequest {
            if (name == null || files == null || files.stream().anyMatch(file -> file == null || file.path() == null)) {
                throw new BadInputException("A draft needs a \"name\" and a list of \"files\".");
            }
        }
    }

    record SavedDraft(
            String name,
            int number,
            UploadedVersion.Verdict verdict,
            String report,
            @Nullable EntryNote entry) {}

    private final DraftBuilder builder;
    private final BotHistoryService histories;
    private final BotCatalog bots;
    private final GameStarter starter;
    private final EntryNotes notes;

    CodeEditorRoutes(
            DraftBuilder builder, BotHistoryService histories, BotCatalog bots, GameStarter starter, EntryNotes notes) {
        this.notes = notes;
        this.builder = builder;
        this.histories = histories;
        this.bots = bots;
        this.starter = starter;
    }

    @GetMapping("/template")
    List<SourceText> template(@RequestParam String language) {
        return DraftFiles.template(language);
    }

    @GetMapping("/{name}/versions/{number}")
    List<SourceText> version(@PathVariable String name, @PathVariable int number, Caller caller) {
        return DraftFiles.of(histories.code(name, number, caller)).texts();
    }

    /** The draft is company 0. One that does not build gives 400, with the compiler's errors as the detail. */
    @PostMapping("/play")
    @ResponseStatus(HttpStatus.CREATED)
    Created play(
            @RequestBody DraftRequest draft,
            @RequestParam String map,
            @RequestParam List<String> rivals,
            @RequestParam(defaultValue = "true") boolean brisk,
            Caller caller) {
        List<BotVersion> others = rivals.stream().map(bots::pin).toList();
        return new Created(builder.play(
                draft.name,
                filesOf(draft, caller),
                caller,
                bot -> starter.startTrial(
                        map,
                        Stream.concat(Stream.of(bot), others.stream()).toList(),
                        RuleFields.forPractice(brisk),
                        Seeds.fresh(),
                        caller)));
    }

    /**
     * Saves a draft as a version. The staff save for a team only if they opened that team's bot, so a name that merely
     * happens to be a team's is refused.
     *
     * @param after the newest version of that name that the author knows of
     */
    @PostMapping("/save")
    @ResponseStatus(HttpStatus.CREATED)
    SavedDraft save(
            @RequestBody DraftRequest draft,
            @RequestParam int after,
            @RequestParam(defaultValue = "true") boolean enter,
            Caller caller) {
        BotFiles files = filesOf(draft, caller);
        String name = draft.name.strip();
        boolean sameBot = draft.base != null && name.equalsIgnoreCase(draft.base.bot);
        Author author = sameBot ? notes.authorAt(name, caller) : Author.of(caller);
        UploadedVersion saved = builder.save(new Submission(name, author, enter), files, after, caller);
        return new SavedDraft(
                saved.name(),
                saved.number(),
                saved.verdict(),
                histories.report(saved.name(), saved.number(), caller),
                notes.after(saved, caller));
    }

    private BotFiles filesOf(DraftRequest draft, Caller caller) {
        DraftBase base = draft.base;
        DraftFiles original = base == null || base.bot == null
                ? DraftFiles.NONE
                : DraftFiles.of(histories.code(base.bot, base.number, caller));
        return original.changedTo(draft.files);
    }
}
