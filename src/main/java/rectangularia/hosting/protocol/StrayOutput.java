package rectangularia.hosting.protocol;

import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.NoAnswerException;

/**
 * Keeps a line too many from being taken for the next turn's reply. What has come is dropped before each turn. A line
 * may also be on its way, so on some turns, and on all once a bot has erred, the bot is first given time to finish.
 */
public final class StrayOutput {
    public static final String NOTE = "The bot wrote to standard output when it was not asked, and that was dropped.";

    private static final int FIRST_TURNS = 16;
    private static final int THEN_EVERY = 64;
    private static final int MAX_VAIN_WAITS = 3;

    private final Conversation bot;
    private final BotLog log;
    private final boolean writesItsOwnReplies;
    private long turns;
    private boolean erred;
    private boolean suspect;
    private int vainWaits;

    StrayOutput(Conversation bot, BotLog log, boolean writesItsOwnReplies) {
        this.bot = bot;
        this.log = log;
        this.writesItsOwnReplies = writesItsOwnReplies;
    }

    /** Makes the next turn one of those that wait. */
    void lookClosely() {
        suspect = true;
    }

    void dropBeforeTurn() throws NoAnswerException {
        boolean due = erred || suspect || turns < FIRST_TURNS || turns % THEN_EVERY == 0;
        turns++;
        suspect = false;
        // A bot that thinks between turns never rests.
        if (due && writesItsOwnReplies && vainWaits < MAX_VAIN_WAITS) {
            vainWaits = bot.awaitRest() ? 0 : vainWaits + 1;
        }
        if (bot.discardOutput() && !erred) {
            erred = true;
            log.note(NOTE);
        }
    }
}
