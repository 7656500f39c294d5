package rectangularia.hosting.match;

import rectangularia.auction.Rules;

/** One version of a bot, ready to enter any number of games, from any thread. */
public interface PlayableBot {
    String name();

    /** Names the exact code: the same version always means the same bot. */
    String version();

    /** A fresh instance for one game. The caller closes it. */
    Seat takeSeat(Rules rules);
}
