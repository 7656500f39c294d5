package rectangularia.server.bots;

import org.jspecify.annotations.Nullable;

/** Lets the places that take an upload say what a team has entered. Entries are worked out from uploads, elsewhere. */
public interface EntryLookup {
    /**
     * @param team its id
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
