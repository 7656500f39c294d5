package rectangularia.server.halls;

import rectangularia.support.BadInputException;

/** What the host of a game with people has chosen. */
record HallOptions(int countdownSeconds, boolean hints, boolean paused) {
    /** Some 15 auctions, each with 25 s of orders and then this, sell a 20-link map in ten minutes. */
    static final HallOptions USUAL = new HallOptions(15, true, false);

    private static final int LONGEST_COUNTDOWN = 300;

    HallOptions {
        if (countdownSeconds < 1 || countdownSeconds > LONGEST_COUNTDOWN) {
            throw new BadInputException("The countdown must be from 1 to " + LONGEST_COUNTDOWN + " seconds.");
        }
    }
}
