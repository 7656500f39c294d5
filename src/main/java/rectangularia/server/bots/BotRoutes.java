package rectangularia.server.bots;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.web.Downloads;
import rectangularia.support.BadInputException;

@Tag(name = "Bots")
@RestController
@RequestMapping("/api/bots")
class BotRoutes {
    /**
     * @param id the bot's name, which is what a game's players are
     * @param entering false if it was saved without entering
     * @param entry the team's, after this upload; null if the bot is no team's
     */
    record CheckedBot(
            String id,
            int number,
            String version,
            UploadedVersion.Verdict verdict,
            String report,
            boolean entering,
            @Nullable EntryNote entry) {}

    record CheckReport(String report) {}

    private final BotCatalog catalog;
    private final UploadChecker checker;
    private final BotHistoryService histories;
    private final EntryNotes notes;
    private final TeamNames teams;

    BotRoutes(
            BotCatalog catalog, UploadChecker checker, BotHistoryService histories, EntryNotes notes, TeamNames teams) {
        this.notes = notes;
        this.teams = teams;
        this.catalog = catalog;
        this.checker = checker;
        this.histories = histories;
    }

    @Operation(summary = "List the bots")
    @GetMapping
    List<ListedBot> list(Caller caller) {
        return catalog.list(caller);
    }

    @Operation(
            summary = "Upload a version of a bot",
            description =
                    "The file is a zip, a jar or one source file. The answer comes when the check is over. A bot"
                            + " that does not build or get ready gives 400, with the report as the detail, and is kept."
                            + " A good version becomes its team's entry, unless enter is false. The staff may name a team to upload for.")
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    CheckedBot upload(
            @RequestParam String name,
            @RequestPart MultipartFile file,
            @RequestParam(defaultValue = "true") boolean enter,
            @RequestParam(defaultValue = "") String team,
            Caller caller) {
        UploadedVersion upload =
                checker.upload(new Submission(name, Author.of(caller, team, teams), enter), file, caller);
        String report = histories.report(upload.name(), upload.number(), caller);
        EntryNote entry = notes.after(upload, caller);
        if (!upload.canPlay()) {
            throw new BadInputException(entry == null ? List.of(report) : List.of(report, entry.summary()));
        }
        return new CheckedBot(
                upload.name(),
                upload.number(),
                upload.version().version(),
                upload.verdict(),
                report,
                upload.entering(),
                entry);
    }

    @Operation(summary = "List an uploaded bot's versions")
    @GetMapping("/{name}")
    BotHistoryService.History history(@PathVariable String name, Caller caller) {
        return histories.history(name, caller);
    }

    @Operation(summary = "Read the report on a version", description = "For its team and the instructor.")
    @GetMapping("/{name}/versions/{number}/report")
    CheckReport report(@PathVariable String name, @PathVariable int number, Caller caller) {
        return new CheckReport(histories.report(name, number, caller));
    }

    @Operation(summary = "Download a version as a zip", description = "For its team and the instructor.")
    @GetMapping("/{name}/versions/{number}/code")
    ResponseEntity<byte[]> code(@PathVariable String name, @PathVariable int number, Caller caller) {
        return Downloads.file(name + "-" + number + ".zip", "application/zip", histories.code(name, number, caller));
    }

    @Operation(summary = "Delete an uploaded bot", description = "Games and tournaments keep the versions they have.")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String name, Caller caller) {
        histories.delete(name, caller);
    }
}
