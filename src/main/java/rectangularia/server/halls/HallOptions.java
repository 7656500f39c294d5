package rectangularia.server.halls;

import rectangularia.support.BadInputException;

/**
 * What the host of a game with people has chosen.
 *
 * @param locked whether new players are turned away
 */
record HallOptions(int countdownSeconds, boolean hints, boolean paused, boolean locked) {
    /** With this countdown after some 25 s of orders, the 15 auctions of a 20-link map take ten minutes. */
    static final HallOptions USUAL = new HallOptions(15, true, false, false);

    private static final int LONGEST_COUNTDOWN = 300;

    HallOptions {
        if (countdownSeconds < 1 || countdownSeconds > LONGEST_COUNTDOWN) {
            throw new BadInputException("The countdown must be from 1 to " + LONGEST_COUNTDOWN + " seconds.");
        }
    }
}
