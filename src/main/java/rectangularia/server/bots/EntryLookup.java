package rectangularia.server.bots;

import org.jspecify.annotations.Nullable;

/**
 * Tells the upload pages and routes what a team has entered. The entries package implements it, and depends on this
 * one.
 */
public interface EntryLookup {
    /**
     * @param team the team's id
     *
     * @param chosen whether somebody chose the version, pinned or not
     * @param chosenBy the member of staff who did, if one did
     * @param passedBefore the version that passed and was the entry, until uploads that foul replaced it
     */
    record EnteredBot(
            String team,
            String teamName,
            @Nullable UploadedVersion bot,
            boolean pinned,
            boolean chosen,
            @Nullable String chosenBy,
            @Nullable UploadedVersion passedBefore) {}

    EnteredBot enteredBy(String team);
}
