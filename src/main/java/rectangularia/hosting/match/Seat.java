package rectangularia.hosting.match;

import java.util.OptionalInt;
import rectangularia.auction.Bot;
import rectangularia.hosting.process.MarkedLog;

/** A bot in one game. Any thread may ask what it has used and printed so far, also after {@link #close}. */
public interface Seat extends Bot, AutoCloseable {
    /** Called after the bot has been sent a record's past, so that reading it is not charged to a turn. */
    default void catchUp() {}

    double cpuSeconds();

    double slowestTurnSeconds();

    /** How long the game has waited for its turns by the clock, the present one included. */
    default double clockSeconds() {
        return cpuSeconds();
    }

    /** The seconds in its time bank. Infinite for a bot that has no bank or is not timed. */
    default double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    /** What its time bank has paid for sleeping and waiting. */
    default double waitedSeconds() {
        return 0;
    }

    /** Empty unless the bot left the game because its process ended. Ask on the game's thread. */
    default OptionalInt exitStatus() {
        return OptionalInt.empty();
    }

    String log();

    default MarkedLog markedLog() {
        return MarkedLog.unmarked(log());
    }

    default SeatReport report(Conduct conduct) {
        return new SeatReport(cpuSeconds(), clockSeconds(), slowestTurnSeconds(), secondsLeft(), markedLog(), conduct);
    }

    @Override
    void close();
}
