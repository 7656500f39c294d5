package rectangularia.server.games;

import rectangularia.server.accounts.Caller;
import rectangularia.server.records.Redaction;

/** Decides which bots' notes and logs a caller may read, in a game that the caller can see. */
public interface NoteAccess {
    /**
     * Which notes to withhold at this moment. It is cheap, so a stream asks again for each frame.
     *
     * @param events the answer is valid for this many of the game's first events
     */
    Redaction redaction(String game, int events, Caller caller);

    default Redaction redaction(StoredGame game, Caller caller) {
        return redaction(game.id(), game.events(), caller);
    }

    boolean mayReadLog(StoredGame game, int company, Caller caller);
}
