package rectangularia.server.games;

import java.util.List;

/** What games need to know of tournaments, whose package depends on this one. */
public interface TournamentLookup {
    /** Newest first. */
    List<GameFilter.Named> names();

    /** Locks the tournament against pause, resume and cancel until the transaction ends. False if it is deleted. */
    boolean hold(String tournament);

    boolean isPaused(String tournament);

    boolean isCancelled(String tournament);
}
