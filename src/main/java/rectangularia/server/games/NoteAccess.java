package rectangularia.server.games;

import rectangularia.server.accounts.Caller;
import rectangularia.server.records.Redaction;

/** Says which of its bots' own words a caller may read in a game that the caller can see. */
public interface NoteAccess {
    /**
     * What to leave out at this moment. It is cheap, so a stream asks again for each frame.
     *
     * @param events a count of events that the game has had, beyond which the answer may not hold
     */
    Redaction redaction(String game, int events, Caller caller);

    default Redaction redaction(StoredGame game, Caller caller) {
        return redaction(game.id(), game.events(), caller);
    }

    boolean mayReadLog(StoredGame game, int company, Caller caller);
}
