package rectangularia.hosting.protocol;

import java.util.function.Consumer;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.NoAnswerException;

/**
 * Keeps an extra line of output from being taken for the next turn's reply. Before a turn, the bot is given time to go
 * back to its input, and all that it wrote meanwhile goes to its log.
 */
final class StrayOutput {
    /** Where checking that the bot is idle means reading every thread, only the first turns and a sample do it. */
    private static final int FIRST_TURNS = 16;

    private static final int THEN_EVERY = 64;
    private static final int MAX_VAIN_WAITS = 3;

    private final Conversation bot;
    private final Consumer<byte[]> log;
    private final boolean writesItsOwnReplies;
    private long turns;
    private boolean hasStrayed;
    private boolean waitNextTurn;
    private int vainWaits;

    StrayOutput(Conversation bot, Consumer<byte[]> log, boolean writesItsOwnReplies) {
        this.bot = bot;
        this.log = log;
        this.writesItsOwnReplies = writesItsOwnReplies;
    }

    void lookClosely() {
        waitNextTurn = true;
    }

    void clearBeforeTurn() throws NoAnswerException {
        boolean due = hasStrayed || waitNextTurn || turns < FIRST_TURNS || turns % THEN_EVERY == 0;
        turns++;
        waitNextTurn = false;
        // Gives up after a few waits in vain, since a bot that thinks between turns is never idle.
        if (due && writesItsOwnReplies && vainWaits < MAX_VAIN_WAITS) {
            Conversation.Rest rest = bot.awaitRest();
            vainWaits = rest == Conversation.Rest.NONE ? vainWaits + 1 : 0;
            waitNextTurn = rest == Conversation.Rest.READING;
        }
        bot.drainOutput(line -> {
            hasStrayed |= new Reply(line, false).whyNoMove() == null;
            log.accept(line);
        });
    }
}
