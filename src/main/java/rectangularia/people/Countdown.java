package rectangularia.people;

/** How long an auction has left. Its time stands still while it is held. All times are in milliseconds. */
final class Countdown {
    /** Even when everyone is done, the last bid stays on the screens this long. */
    private static final long GLANCE = 1500;

    private long length;
    private boolean running;

    /** The time for which it has run, up to {@link #checkedAt}. */
    private long elapsed;

    private long checkedAt;
    private long openedAt;
    private long leadChangedAt;
    private boolean hasLead;
    private boolean firstLook;

    void setLength(long millis) {
        length = millis;
    }

    /** Brings the countdown up to this time. Call it before any other method. */
    void advance(long now, boolean runsFromNow) {
        elapsed += running ? now - checkedAt : 0;
        checkedAt = now;
        running = runsFromNow;
    }

    /**
     * @param isFirstLook whether this is the first auction that people see, which lasts at least twice as long
     */
    void open(boolean isFirstLook) {
        openedAt = elapsed;
        leadChangedAt = elapsed;
        hasLead = false;
        firstLook = isFirstLook;
    }

    void leadChanged() {
        leadChangedAt = elapsed;
        hasLead = true;
    }

    /** The first auction lasts at least twice the length. So does one with no bid, since closing it ends the game. */
    long left() {
        long closing = Math.max(leadChangedAt + length, hasLead && !firstLook ? 0 : openedAt + 2 * length);
        return Math.max(0, closing - elapsed);
    }

    boolean isRunning() {
        return running;
    }

    boolean isOver(boolean everyoneDone) {
        return running && (left() == 0 || (everyoneDone && elapsed - leadChangedAt >= GLANCE));
    }
}
