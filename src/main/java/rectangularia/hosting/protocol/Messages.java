package rectangularia.hosting.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import rectangularia.auction.Event;

/** What one bot is told. Events are kept until its next turn. */
abstract sealed class Messages permits JsonMessages, GuestMessages {
    private static final int KEPT_BYTES = 1 << 16;

    private ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private int events;

    abstract byte[] start(Event.Start start, int you, Map<String, String> parameters) throws IOException;

    abstract void write(Event event) throws IOException;

    /** A turn always follows an event: the auction's opening, or the bot's own last move. */
    abstract byte[] turn(double secondsLeft) throws IOException;

    abstract byte[] end(Event.End end) throws IOException;

    final void add(Event event) throws IOException {
        write(event);
        events++;
    }

    final int unsentEvents() {
        return events;
    }

    final ByteArrayOutputStream unsent() {
        return unsent;
    }

    final byte[] take() {
        byte[] message = unsent.toByteArray();
        clear();
        return message;
    }

    final void clear() {
        events = 0;
        if (unsent.size() > KEPT_BYTES) {
            unsent = new ByteArrayOutputStream();
        }
        unsent.reset();
    }
}
