package rectangularia.hosting.protocol;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.NoAnswerException;

/** Stands in for a bot in another process, and names the fouls that it commits. */
public final class HostedSeat implements Seat {
    private static final double JVM_START_SECONDS = 30;

    /** A bot that sat out a long auction must read all of it in its next turn. */
    private static final double SECONDS_PER_EVENT = 20e-6;

    /** Only an auction with no limit on bids can come near this. */
    private static final int MAX_UNSENT_BYTES = 256 << 20;

    private final Conversation bot;
    private final BotLog log;
    private final Rules rules;
    private final boolean java;
    private final String folder;
    private final Messages messages;
    private final StrayOutput strays;
    private @Nullable FoulException gone;
    private volatile double slowestTurn;

    public HostedSeat(Conversation bot, BotLog log, Rules rules, boolean java, String folder) {
        this.bot = bot;
        this.log = log;
        this.rules = rules;
        this.java = java;
        this.folder = folder;
        messages = new Messages(java);
        strays = new StrayOutput(bot, log, !java);
    }

    @Override
    public void getReady(GameView game) {
        double limit = rules.readySeconds();
        try {
            if (java) {
                new Reply(
                                bot.ask(new byte[0], limit == 0 ? 0 : JVM_START_SECONDS)
                                        .line(),
                                true)
                        .expect("started");
                bot.forgive();
            }
            Conversation.TimedLine answer = bot.ask(messages.start(game.start(), game.me()), limit);
            new Reply(answer.line(), java).expect("ready");
            if (answer.overTime()) {
                throw overTime(limit);
            }
        } catch (NoAnswerException e) {
            throw leave(Foul.Reason.GONE, "while getting ready, " + e.getMessage());
        } catch (FoulException e) {
            bot.stop("it failed to get ready");
            throw leave(Foul.Reason.GONE, "while getting ready: " + withoutPaths(e.detail()));
        }
    }

    @Override
    public Move turn(GameView game) {
        if (gone != null) {
            throw gone;
        }
        double limit = rules.turnSeconds();
        double reading = limit == 0 ? 0 : SECONDS_PER_EVENT * messages.unsentEvents();
        try {
            strays.dropBeforeTurn();
            Conversation.TimedLine answer = bot.ask(messages.turn(), limit + reading);
            slowestTurn = Math.max(slowestTurn, answer.cpuSeconds());
            if (!answer.quick()) {
                strays.lookClosely();
            }
            if (answer.overTime()) {
                throw overTime(limit);
            }
            return new Reply(answer.line(), java).move();
        } catch (NoAnswerException e) {
            throw leave(e.isLate() ? Foul.Reason.TIME : Foul.Reason.GONE, e.getMessage());
        } catch (FoulException e) {
            strays.lookClosely();
            throw new FoulException(e.reason(), e.out(), withoutPaths(e.detail()));
        }
    }

    private static FoulException overTime(double limit) {
        String seconds = BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
        return new FoulException(Foul.Reason.TIME, Foul.Out.AUCTION, "the bot used more than " + seconds + " s of CPU");
    }

    /** Where a bot was unpacked differs between machines, and a record must not. */
    private String withoutPaths(String detail) {
        return detail.replace(folder, ".");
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
        if (event instanceof Event.End end) {
            bot.sayLast(messages.end(end));
            return;
        }
        messages.add(event);
        if (messages.unsentBytes() > MAX_UNSENT_BYTES) {
            leave(
                    Foul.Reason.GONE,
                    bot.stop("it missed more bids than a message can hold").getMessage());
        }
    }

    @Override
    public double cpuSeconds() {
        return bot.cpuSeconds();
    }

    @Override
    public double slowestTurnSeconds() {
        return slowestTurn;
    }

    @Override
    public String log() {
        return log.text();
    }

    @Override
    public void close() {
        bot.close();
    }
}
