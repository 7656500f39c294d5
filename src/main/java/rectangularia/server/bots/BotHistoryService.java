package rectangularia.server.bots;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.DeletingWork;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;

/** What each caller may see of an uploaded bot, and do with it. */
@Service
public class BotHistoryService {
    /**
     * @param team the name of the team that owns it; null for the instructor
     * @param yours whether the caller may see its code and reports
     * @param playing the number of the version that a new game seats, if any can play
     * @param versions newest first
     */
    public record History(
            String name,
            @Nullable String team,
            String about,
            boolean yours,
            @Nullable Integer playing,
            List<Version> versions) {}

    /**
     * @param version as games name it
     * @param staff the member of staff who uploaded it for the team, if one did
     */
    public record Version(
            int number,
            String version,
            UploadedVersion.Verdict verdict,
            boolean droppedOut,
            Instant createdAt,
            boolean hasFiles,
            @Nullable String staff) {}

    private final UploadedVersionRepository uploads;
    private final BotFilesRepository contents;
    private final ServerHost host;
    private final TeamNames teams;
    private final UploadChecker checker;
    private final ApplicationEventPublisher events;

    BotHistoryService(
            UploadedVersionRepository uploads,
            BotFilesRepository contents,
            ServerHost host,
            TeamNames teams,
            UploadChecker checker,
            ApplicationEventPublisher events) {
        this.teams = teams;
        this.uploads = uploads;
        this.contents = contents;
        this.host = host;
        this.checker = checker;
        this.events = events;
    }

    public History history(String name, Caller caller) {
        List<UploadedVersion> all = versionsOf(name);
        UploadedVersion newest = all.get(0);
        return new History(
                newest.name(),
                teams.nameOf(newest.team()).orElse(null),
                uploads.description(name),
                caller.speaksFor(newest.team()),
                all.stream()
                        .filter(UploadedVersion::canPlay)
                        .findFirst()
                        .map(UploadedVersion::number)
                        .orElse(null),
                all.stream()
                        .map(each -> new Version(
                                each.number(),
                                each.version().version(),
                                each.verdict(),
                                each.droppedOut(),
                                each.createdAt(),
                                each.hasFiles(),
                                each.staff()))
                        .toList());
    }

    public String report(String name, int number, Caller caller) {
        return uploads.report(own(name, number, caller));
    }

    public byte[] code(String name, int number, Caller caller) {
        UploadedVersion upload = own(name, number, caller);
        return contents.zip(upload.fingerprint()).orElseThrow(() -> Refusal.conflict(UploadedVersion.NO_FILES));
    }

    /** Renames and describes the bot, and gives its new name. */
    @Transactional
    String edit(String name, String newName, String about, Caller caller) {
        String from = changeable(name, caller).get(0).name();
        String to = newName.strip();
        String description = Names.checkDescription(about);
        if (!to.equals(from)) {
            uploads.describe(from, "");
            uploads.rename(from, checker.checkName(to));
            events.publishEvent(new BotRenamed(from, to));
        }
        uploads.describe(to, description);
        return to;
    }

    /** Frees the name. Versions that a game, a tournament or a round uses are kept, so they can still be played. */
    void delete(String name, Caller caller) {
        List<UploadedVersion> all = changeable(name, caller);
        events.publishEvent(new DeletingWork());
        uploads.unlist(name);
        all.stream()
                .map(UploadedVersion::fingerprint)
                .distinct()
                .filter(contents::removeIfUnused)
                .forEach(fingerprint -> {
                    uploads.forgetReports(fingerprint);
                    host.get().forget(fingerprint);
                });
    }

    List<UploadedVersion> changeable(String name, Caller caller) {
        List<UploadedVersion> all = versionsOf(name);
        if (!caller.speaksFor(all.get(0).team())) {
            throw Refusal.forbidden("Only its team or the instructor may change or delete a bot.");
        }
        return all;
    }

    private UploadedVersion own(String name, int number, Caller caller) {
        List<UploadedVersion> all = versionsOf(name);
        if (!caller.speaksFor(all.get(0).team())) {
            throw Refusal.forbidden("A bot's code and reports are for its team and the instructor.");
        }
        return all.stream()
                .filter(upload -> upload.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("version", name + " " + number));
    }

    /** Newest first. */
    List<UploadedVersion> versionsOf(String name) {
        List<UploadedVersion> all = uploads.versionsOf(name);
        if (all.isEmpty()) {
            throw Refusal.notFound("uploaded bot", name);
        }
        return all;
    }
}
