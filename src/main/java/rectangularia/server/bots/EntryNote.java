package rectangularia.server.bots;

import org.jspecify.annotations.Nullable;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.EntryLookup.EnteredBot;

/**
 * What the editor, the upload page and {@code bot submit} say of a team's entry, in the same words.
 *
 * @param team the team's id
 * @param bot the entered bot's name, if there is one
 * @param warning a sentence, if a version that fouls has replaced one that passed
 * @param goBack the version that passed, as a bot's name, a slash and a number
 * @param page the path of the page on which the caller changes the entry
 */
public record EntryNote(
        String team,
        @Nullable String bot,
        @Nullable Integer number,
        boolean pinned,
        String summary,
        @Nullable String warning,
        @Nullable String goBack,
        String page) {

    /**
     * @param upload if it is not the entered version, and is no older than that, the summary says why it is not entered
     */
    public static EntryNote of(EnteredBot entry, @Nullable UploadedVersion upload, Caller caller) {
        UploadedVersion bot = entry.bot();
        UploadedVersion passed = entry.passedBefore();
        boolean own = entry.team().equals(caller.team());
        String whose = own ? "Your entry" : "The entry of " + entry.teamName();
        String summary = bot == null
                ? whose + " has no bot yet."
                : whose + " is " + (entry.pinned() ? "pinned to " : "") + labelOf(bot) + ".";
        boolean passedOver = upload != null
                && !upload.equals(bot)
                && (bot == null || !upload.createdAt().isBefore(bot.createdAt()));
        return new EntryNote(
                entry.team(),
                bot == null ? null : bot.name(),
                bot == null ? null : bot.number(),
                entry.pinned(),
                upload != null && passedOver ? whyNotEntered(upload) + " " + summary : summary,
                bot == null || passed == null
                        ? null
                        : "The entry fouls. It has replaced " + labelOf(passed) + ", which passed its check.",
                passed == null ? null : passed.name() + "/" + passed.number(),
                own ? "/entries" : "/entries?team=" + entry.team());
    }

    private static String whyNotEntered(UploadedVersion upload) {
        String kept = "Version " + upload.number() + (upload.hasFiles() ? " is kept, and" : " is") + " not entered";
        if (!upload.canPlay()) {
            return kept + ": it cannot play.";
        }
        return kept + (upload.droppedOut() ? ": it dropped out of a check game." : ".");
    }

    private static String labelOf(UploadedVersion upload) {
        return upload.name() + ", version " + upload.number();
    }
}
