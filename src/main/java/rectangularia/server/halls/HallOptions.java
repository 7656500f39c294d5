package rectangularia.server.halls;

import rectangularia.support.BadInputException;

/**
 * What the host of a game with people has chosen.
 *
 * @param locked whether new players are turned away
 */
record HallOptions(int countdownSeconds, boolean hints, boolean paused, boolean locked) {
    /** The defaults. With this countdown after about 25 s of orders, a 20-link map's 15 auctions take ten minutes. */
    static final HallOptions USUAL = new HallOptions(15, true, false, false);

    private static final int LONGEST_COUNTDOWN = 300;

    HallOptions {
        if (countdownSeconds < 1 || countdownSeconds > LONGEST_COUNTDOWN) {
            throw new BadInputException("The countdown must be from 1 to " + LONGEST_COUNTDOWN + " seconds.");
        }
    }
}
