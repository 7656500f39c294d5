package rectangularia.server.bots;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;

/** Says for whom a caller is working, and what that team has entered. A note is null if the work is no team's. */
@Component
public class EntryNotes {
    private final EntryLookup entries;
    private final UploadedVersionRepository uploads;
    private final TeamNames teams;

    EntryNotes(EntryLookup entries, UploadedVersionRepository uploads, TeamNames teams) {
        this.entries = entries;
        this.uploads = uploads;
        this.teams = teams;
    }

    /**
     * Whose work a change to this bot is: its team's, if the caller is on the staff and the team has not been removed,
     * and otherwise the caller's own.
     */
    public Author authorAt(String bot, Caller caller) {
        String owner = uploads.versionsOf(bot).stream()
                .findFirst()
                .map(UploadedVersion::team)
                .filter(team -> caller.isStaff() && teams.callerOf(team).isPresent())
                .orElse("");
        return Author.of(caller, owner, teams);
    }

    public @Nullable EntryNote of(Author author, Caller caller) {
        String team = author.team();
        return team == null ? null : EntryNote.of(entries.enteredBy(team), null, caller);
    }

    /** Also says so if this upload has not become the entry. */
    public @Nullable EntryNote after(UploadedVersion upload, Caller caller) {
        String team = upload.team();
        return team == null || teams.callerOf(team).isEmpty()
                ? null
                : EntryNote.of(entries.enteredBy(team), upload, caller);
    }
}
