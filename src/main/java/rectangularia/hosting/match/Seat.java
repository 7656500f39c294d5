package rectangularia.hosting.match;

import rectangularia.auction.Bot;

/** A player in one game. */
public interface Seat extends Bot, AutoCloseable {
    /** What the bot used and printed so far. Any thread may ask, also after {@link #close}. */
    SeatReport report();

    @Override
    void close();
}
