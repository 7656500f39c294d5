package rectangularia.hosting.match;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;

/**
 * A built-in bot, run on the game's own thread. It bounds its own work, so its time is reported but never
 * limited: a limit would make its games depend on the machine.
 */
public record InProcessBot(BuiltInBot bot) implements PlayableBot {
    public static final String VERSION = "built-in";

    @Override
    public String name() {
        return bot.name();
    }

    @Override
    public String version() {
        return VERSION;
    }

    @Override
    public Seat takeSeat(Rules rules) {
        return new TimedSeat(bot.factory().get());
    }

    private static final class TimedSeat implements Seat {
        private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

        private static final long QUICK_NANOS = 50_000;

        private final Bot bot;
        private int auction;
        private long lastCpuReading;
        private boolean lastWasQuick;
        private volatile long cpuNanos;
        private volatile long slowestNanos;

        TimedSeat(Bot bot) {
            this.bot = bot;
        }

        @Override
        public void getReady(GameView game) {
            long began = THREADS.getCurrentThreadCpuTime();
            bot.getReady(game);
            cpuNanos = THREADS.getCurrentThreadCpuTime() - began;
        }

        /** Reading the CPU clock is a system call, so a turn that is likely to be quick goes by the wall clock. */
        @Override
        public Move turn(GameView game) {
            boolean quick = lastWasQuick && auction == game.auctionNumber();
            long began = now(quick);
            Move move = bot.turn(game);
            long used = now(quick) - began;
            if (quick && used >= QUICK_NANOS) {
                // The wall time may include a wait for a core, so cap it at the CPU time since the last reading.
                long before = lastCpuReading;
                used = Math.min(used, now(false) - before);
            }
            auction = game.auctionNumber();
            lastWasQuick = used < QUICK_NANOS;
            long total = cpuNanos + used;
            cpuNanos = total;
            if (used > slowestNanos) {
                slowestNanos = used;
            }
            return move;
        }

        private long now(boolean quick) {
            if (quick) {
                return System.nanoTime();
            }
            lastCpuReading = THREADS.getCurrentThreadCpuTime();
            return lastCpuReading;
        }

        @Override
        public void observe(Event event) {
            bot.observe(event);
        }

        @Override
        public double cpuSeconds() {
            return (double) cpuNanos / 1e9;
        }

        @Override
        public double slowestTurnSeconds() {
            return (double) slowestNanos / 1e9;
        }

        @Override
        public String log() {
            return "";
        }

        @Override
        public void close() {}
    }
}
