package rectangularia.server.bots;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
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
            boolean yours,
            @Nullable Integer playing,
            List<Version> versions) {}

    /** @param version as games name it */
    public record Version(int number, String version, UploadedVersion.Verdict verdict, Instant createdAt) {}

    private final UploadedVersionRepository uploads;
    private final BotFilesRepository contents;
    private final ServerHost host;
    private final TeamNames teams;

    BotHistoryService(
            UploadedVersionRepository uploads, BotFilesRepository contents, ServerHost host, TeamNames teams) {
        this.teams = teams;
        this.uploads = uploads;
        this.contents = contents;
        this.host = host;
    }

    public History history(String name, Caller caller) {
        List<UploadedVersion> all = versionsOf(name);
        UploadedVersion newest = all.get(0);
        return new History(
                newest.name(),
                teams.nameOf(newest.team()).orElse(null),
                caller.speaksFor(newest.team()),
                all.stream()
                        .filter(UploadedVersion::canPlay)
                        .findFirst()
                        .map(UploadedVersion::number)
                        .orElse(null),
                all.stream()
                        .map(each ->
                                new Version(each.number(), each.version().version(), each.verdict(), each.createdAt()))
                        .toList());
    }

    public String report(String name, int number, Caller caller) {
        return uploads.report(own(name, number, caller));
    }

    public byte[] code(String name, int number, Caller caller) {
        UploadedVersion upload = own(name, number, caller);
        return contents.zip(upload.fingerprint())
                .filter(zip -> upload.canPlay())
                .orElseThrow(() -> Refusal.conflict("The files of a refused upload are not kept."));
    }

    /** Frees the name. The versions that games and tournaments have stay, so those can still be played. */
    void delete(String name, Caller caller) {
        if (!caller.isInstructor()) {
            throw Refusal.forbidden("Only the instructor may delete a bot.");
        }
        List<UploadedVersion> all = versionsOf(name);
        uploads.unlist(name);
        all.stream()
                .map(UploadedVersion::fingerprint)
                .distinct()
                .filter(contents::removeIfUnused)
                .forEach(fingerprint -> host.get().forget(fingerprint));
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

    private List<UploadedVersion> versionsOf(String name) {
        List<UploadedVersion> all = uploads.versionsOf(name);
        if (all.isEmpty()) {
            throw Refusal.notFound("uploaded bot", name);
        }
        return all;
    }
}
