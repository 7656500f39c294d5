package rectangularia.hosting.protocol;

/** Adds up a bot's turns by the clock. Any thread may read it, and the total includes the turn in progress. */
final class TurnStopwatch {
    private long total;
    private long began;
    private boolean running;

    synchronized void start() {
        began = System.nanoTime();
        running = true;
    }

    synchronized void stop() {
        total = nanos();
        running = false;
    }

    synchronized double seconds() {
        return (double) nanos() / 1e9;
    }

    private long nanos() {
        return running ? total + System.nanoTime() - began : total;
    }
}
