package rectangularia.hosting.guest;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.FoulException;
import rectangularia.auction.Move;

/** A Java bot's moves and exceptions as replies of the protocol. */
final class Replies {
    private static final int MAX_TEXT = 1000;
    private static final int MAX_FRAMES = 40;

    private Replies() {}

    static Map<String, Object> of(@Nullable Move move) {
        if (move == null) {
            return error("BAD_REPLY", "the bot returned null; to pass, return Move.pass()");
        }
        if (!(move instanceof Move.Bid bid)) {
            return Map.of("type", "pass");
        }
        String note = bid.note();
        return note == null
                ? Map.of("type", "bid", "links", bid.lot().links(), "amount", bid.amount())
                : Map.of("type", "bid", "links", bid.lot().links(), "amount", bid.amount(), "note", cut(note));
    }

    /** Also writes the stack trace to the log. */
    static Map<String, Object> of(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause != null
                && (thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError)) {
            return of(cause);
        }
        if (thrown instanceof FoulException foul) {
            return error(foul.reason().name(), foul.detail());
        }
        // Where a JVM runs out of room differs from run to run, and a record must not.
        String place = thrown instanceof VirtualMachineError ? "" : place(thrown);
        log(thrown);
        return error("ERROR", cut(thrown.toString()) + place);
    }

    /** Leaves out the frames of this host, which tell the bot's author nothing. */
    static void log(Throwable thrown) {
        thrown.setStackTrace(Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(BotMain.class.getName()))
                .limit(MAX_FRAMES)
                .toArray(StackTraceElement[]::new));
        thrown.printStackTrace(System.err);
    }

    /** The innermost line of the bot's own code. */
    private static String place(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .filter(frame -> !frame.getClassName().matches("(rectangularia|railway\\.sim|javafx)\\..*"))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }

    private static Map<String, Object> error(String reason, String detail) {
        return Map.of("type", "error", "reason", reason, "detail", cut(detail));
    }

    private static String cut(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT);
    }
}
