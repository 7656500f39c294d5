package rectangularia.hosting.match;

import rectangularia.auction.Bot;

/** A bot in one game. Any thread may ask what it has used and printed so far, also after {@link #close}. */
public interface Seat extends Bot, AutoCloseable {
    double cpuSeconds();

    double slowestTurnSeconds();

    String log();

    @Override
    void close();
}
