package rectangularia.hosting.guest;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.FoulException;
import rectangularia.auction.Move;

/** A Java bot's moves and exceptions as replies of the protocol. */
final class Replies {
    private static final int MAX_TEXT = 1000;
    private static final int MAX_FRAMES = 40;

    private Replies() {}

    static String of(@Nullable Move move) {
        if (move == null) {
            return error("BAD_REPLY", "the bot returned null; to pass, return Move.pass()");
        }
        if (!(move instanceof Move.Bid bid)) {
            return "{\"type\":\"pass\"}";
        }
        StringBuilder reply = new StringBuilder("{\"type\":\"bid\",\"links\":")
                .append(Arrays.toString(bid.lot().links()))
                .append(",\"amount\":")
                .append(bid.amount());
        String note = bid.note();
        if (note != null) {
            quote(note, reply.append(",\"note\":"));
        }
        return reply.append('}').toString();
    }

    /** Also writes the stack trace to the log. */
    static String of(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (cause != null
                && (thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError)) {
            return of(cause);
        }
        if (thrown instanceof FoulException foul) {
            return error(foul.reason().name(), foul.detail());
        }
        // The line at which memory or stack runs out differs from run to run, and a record must be repeatable.
        String place = thrown instanceof VirtualMachineError ? "" : place(thrown);
        log(thrown);
        return error("ERROR", cut(describe(thrown)) + place);
    }

    /** Says that the bot has asked for a parameter, and what is wrong with the value if anything is. */
    static String ofRead(String name, @Nullable String problem) {
        StringBuilder line = new StringBuilder("{\"type\":\"params\",\"read\":[");
        quote(name, line);
        line.append(']');
        if (problem != null) {
            quote(problem, line.append(",\"problem\":"));
        }
        return line.append('}').toString();
    }

    static String describe(Throwable thrown) {
        String said = thrown.toString();
        if (!(thrown instanceof LinkageError)) {
            return said;
        }
        // The JVM's message for a newer class gives only class file versions, so it is replaced.
        String start = thrown instanceof UnsupportedClassVersionError ? "" : said + ". ";
        return NewerJava.explain(said, NewerJava::inUse).map(start::concat).orElse(said);
    }

    /** Leaves out the frames of this host, which tell the bot's author nothing. */
    static void log(Throwable thrown) {
        thrown.setStackTrace(Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(GuestGame.class.getName()))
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

    private static String error(String reason, String detail) {
        StringBuilder reply = new StringBuilder("{\"type\":\"error\",\"reason\":\"")
                .append(reason)
                .append("\",\"detail\":");
        quote(detail, reply);
        return reply.append('}').toString();
    }

    private static void quote(String text, StringBuilder json) {
        JsonStringEncoder.getInstance().quoteAsString(cut(text), json.append('"'));
        json.append('"');
    }

    private static String cut(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT);
    }
}
