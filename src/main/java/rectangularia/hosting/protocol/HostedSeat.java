package rectangularia.hosting.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.hosting.guest.BotMain;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.Exchange;
import rectangularia.hosting.process.MarkedLog;
import rectangularia.hosting.process.NoAnswerException;

/** Stands in for a bot in another process, and names the fouls that it commits. */
public final class HostedSeat implements Seat {
    private static final double JVM_START_SECONDS = 30;
    private static final byte[] STARTED = BotMain.STARTED.getBytes(StandardCharsets.UTF_8);

    /**
     * Extra time for each event to be read, since a bot that sat out a long auction gets all of it in its next turn.
     */
    private static final double SECONDS_PER_EVENT = 20e-6;

    /** An exchange waits for ten times its limit, so this gives the one second that every bot has at the end. */
    private static final double LAST_READS_SECONDS = 0.1;

    /** Only an auction with no limit on bids can come near this. */
    private static final int MAX_UNSENT_BYTES = 256 << 20;

    /** What runs in the process, and whether it has played before. */
    public enum ProcessKind {
        PROGRAM,
        NEW_JVM,
        USED_JVM
    }

    private final Conversation bot;
    private final BotLog log;
    private final Rules rules;
    private final ProcessKind kind;
    private final ProcessCleanup cleanup;
    private final GivenParameters parameters;
    private final Messages messages;
    private final StrayOutput strays;
    private final TurnMarker marker;
    private final TurnStopwatch stopwatch = new TurnStopwatch();
    private @Nullable ReplyListener listener;
    private @Nullable FoulException gone;
    private OptionalInt exitStatus = OptionalInt.empty();
    private boolean ranOverTime;
    private boolean hasPastToRead;
    private volatile double slowestTurn;

    /** The last readings, once the process is no longer this game's. */
    private volatile @Nullable FinalClock stopped;

    private record FinalClock(double cpuSeconds, double secondsLeft, double waitedSeconds) {}

    public HostedSeat(
            Conversation bot,
            ProcessKind kind,
            BotLog log,
            Rules rules,
            ProcessCleanup cleanup,
            GivenParameters parameters) {
        this.bot = bot;
        this.kind = kind;
        this.log = log;
        this.rules = rules;
        this.cleanup = cleanup;
        this.parameters = parameters;
        messages = isJava() ? new GuestMessages() : new JsonMessages();
        marker = new TurnMarker(bot, log);
        strays = new StrayOutput(bot, this::overhear, !isJava());
    }

    /** Takes a line that is no reply. */
    private void overhear(byte[] line) {
        if (!parameters.takes(line)) {
            log.addLine(line);
        }
    }

    private boolean isJava() {
        return kind != ProcessKind.PROGRAM;
    }

    @Override
    public void getReady(GameView game) {
        double limit = rules.readySeconds();
        listener = new ReplyListener(this::overhear, isJava(), game);
        try {
            if (kind == ProcessKind.NEW_JVM) {
                listener.ask(
                        bot.exchange(limit == 0 ? 0 : JVM_START_SECONDS),
                        new byte[0],
                        line -> line.json().has("type"));
                bot.beginGame();
            }
            Exchange exchange = bot.exchange(limit).endingAtLimit();
            Reply reply = listener.ask(
                    exchange,
                    messages.start(game.start(), game.me(), parameters.values()),
                    line -> line.whyNotReady() == null);
            checkTime(exchange.end(), limit);
            reply.throwIfError();
            String whyNot = reply.whyNotReady();
            if (whyNot != null) {
                throw new FoulException(Foul.Reason.BAD_REPLY, Foul.Out.GAME, whyNot);
            }
            parameters.botIsReady();
            if (messages instanceof JsonMessages json
                    && reply.json().path("lastEvents").booleanValue()) {
                json.sendLastEvents();
            }
            openBank();
        } catch (NoAnswerException e) {
            throw leave(Foul.Reason.GONE, "while getting ready, ", e);
        } catch (FoulException e) {
            bot.stop("it failed to get ready");
            throw leave(Foul.Reason.GONE, "while getting ready: " + log.withoutPaths(e.detail()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Only a Java bot can read the past at once. Other programs get events only with a turn, so their first turn has
     * extra time.
     */
    @Override
    public void catchUp() {
        if (gone != null || !(messages instanceof GuestMessages guest)) {
            hasPastToRead = true;
            return;
        }
        try {
            Exchange exchange = bot.exchange(secondsForPast());
            Objects.requireNonNull(listener).ask(exchange, guest.catchUp(), line -> line.whyNotReady() == null);
            exchange.end();
            openBank();
        } catch (NoAnswerException e) {
            gone = leave(Foul.Reason.GONE, "while hearing the game so far, ", e);
        }
    }

    private double secondsForPast() {
        return rules.readySeconds() == 0
                ? 0
                : rules.readySeconds() + rules.turnSeconds() + SECONDS_PER_EVENT * messages.unsentEvents();
    }

    private void openBank() {
        if (rules.gameSeconds() > 0) {
            bot.openBank(rules.gameSeconds());
        }
    }

    @Override
    public Move turn(GameView game) {
        if (gone != null) {
            throw gone;
        }
        boolean readsPast = hasPastToRead;
        hasPastToRead = false;
        double limit = readsPast && rules.turnSeconds() > 0 ? secondsForPast() : rules.turnSeconds();
        double reading = limit == 0 ? 0 : SECONDS_PER_EVENT * messages.unsentEvents();
        stopwatch.start();
        try {
            strays.clearBeforeTurn();
            marker.turnBegins(game);
            byte[] message = messages.turn(bot.secondsInBank());
            if (readsPast) {
                bot.openBank(Double.POSITIVE_INFINITY);
            }
            Exchange exchange = bot.exchange(limit + reading);
            Reply reply = Objects.requireNonNull(listener).ask(exchange, message, line -> line.whyNoMove() == null);
            Exchange.Timing timing = exchange.end();
            if (readsPast) {
                openBank();
            } else {
                slowestTurn = Math.max(slowestTurn, timing.cpuSeconds());
            }
            bot.checkBank();
            checkTime(timing, limit);
            return reply.move();
        } catch (NoAnswerException e) {
            throw leave(e.isLate() ? Foul.Reason.TIME : Foul.Reason.GONE, "", e);
        } catch (FoulException e) {
            strays.lookClosely();
            throw new FoulException(e.reason(), e.out(), log.withoutPaths(e.detail()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            stopwatch.stop();
        }
    }

    private void checkTime(Exchange.Timing timing, double limit) {
        if (timing.overTime()) {
            ranOverTime = true;
            throw new FoulException(
                    Foul.Reason.TIME,
                    Foul.Out.AUCTION,
                    String.format(
                            Locale.ROOT,
                            "the bot used %.2f s of CPU, and the limit is %s s",
                            timing.cpuSeconds(),
                            BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()));
        }
    }

    private FoulException leave(Foul.Reason reason, String when, NoAnswerException silence) {
        exitStatus = silence.exitStatus();
        return leave(reason, when + silence.getMessage());
    }

    private FoulException leave(Foul.Reason reason, String detail) {
        messages.clear();
        gone = new FoulException(reason, Foul.Out.GAME, detail);
        return gone;
    }

    @Override
    public void observe(Event event) {
        if (gone != null) {
            return;
        }
        try {
            if (event instanceof Event.End end) {
                marker.gameEnds();
                sayGoodbye(end);
                return;
            }
            marker.count(event);
            messages.add(event);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (messages.unsent().size() > MAX_UNSENT_BYTES) {
            leave(
                    Foul.Reason.GONE,
                    bot.stop("it missed more bids than a message can hold").getMessage());
        }
    }

    private void sayGoodbye(Event.End end) throws IOException {
        boolean mayPlayAgain = isJava() && cleanup.keepsProcesses() && !ranOverTime;
        if (!mayPlayAgain && messages instanceof GuestMessages guest) {
            guest.noGameFollows();
        }
        double reading = SECONDS_PER_EVENT * messages.unsentEvents();
        byte[] message = messages.end(end);
        if (isJava() && !parameters.values().isEmpty()) {
            // The game is decided, so the bot is not charged for this.
            stopClock();
            hearLastReads(message, reading);
            message = new byte[0];
        }
        if (mayPlayAgain) {
            bot.endGame(message);
        } else {
            bot.sayLast(message);
        }
        if (stopped == null) {
            stopClock();
        }
    }

    private void hearLastReads(byte[] end, double readingSeconds) {
        try {
            Exchange exchange = bot.exchange(LAST_READS_SECONDS + readingSeconds);
            Objects.requireNonNull(listener).ask(exchange, end, line -> line.whyNotReady() == null);
            exchange.end();
        } catch (NoAnswerException left) {
            // A bot need not stay for the end.
        }
    }

    private void stopClock() {
        stopped = new FinalClock(cpuSeconds(), secondsLeft(), waitedSeconds());
    }

    @Override
    public double cpuSeconds() {
        FinalClock last = stopped;
        return last == null ? bot.cpuSeconds() : last.cpuSeconds();
    }

    @Override
    public double secondsLeft() {
        FinalClock last = stopped;
        double left = last == null ? bot.secondsInBank() : last.secondsLeft();
        return rules.gameSeconds() > 0 ? Math.min(left, rules.gameSeconds()) : left;
    }

    @Override
    public double waitedSeconds() {
        FinalClock last = stopped;
        return last == null ? bot.waitedSeconds() : last.waitedSeconds();
    }

    @Override
    public double clockSeconds() {
        return stopwatch.seconds();
    }

    @Override
    public double slowestTurnSeconds() {
        return slowestTurn;
    }

    @Override
    public OptionalInt exitStatus() {
        return exitStatus;
    }

    @Override
    public String log() {
        return markedLog().text();
    }

    @Override
    public MarkedLog markedLog() {
        return log.marked();
    }

    @Override
    public void close() {
        try {
            dismiss();
        } finally {
            cleanup.seatLeft();
        }
    }

    private void dismiss() {
        if (bot.awaitReadyForNext(STARTED)) {
            cleanup.keep(bot);
            return;
        }
        if (!isJava() && stopped != null) {
            logLastWords();
        }
        bot.close();
        if (gone != null) {
            cleanup.advice(log.text()).ifPresent(log::note);
        }
    }

    private void logLastWords() {
        bot.awaitLeaving();
        try {
            bot.drainOutput(this::overhear);
        } catch (NoAnswerException | CancellationException over) {
            // The game is decided, and the log has what came until then.
        }
    }
}
