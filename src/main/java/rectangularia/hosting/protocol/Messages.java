package rectangularia.hosting.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import rectangularia.auction.Event;
import rectangularia.support.Json;

/** What one bot is told. A Java bot's process gets the same events a line each, so that it can stream them. */
final class Messages {
    private static final ObjectWriter EVENTS = Json.MAPPER.writerFor(Event.class);
    private static final int KEPT_BYTES = 1 << 16;

    private final boolean java;
    private ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private int events;

    Messages(boolean java) {
        this.java = java;
    }

    byte[] start(Event.Start start, int you) {
        byte[] json = json(start);
        if (java) {
            write(you + "\n");
            unsent.writeBytes(json);
        } else {
            unsent.write(json, 0, json.length - 1);
            write(",\"you\":" + you + "}");
        }
        return take("\n");
    }

    /** Keeps an event for the next turn. */
    void add(Event event) {
        if (!java) {
            write(events == 0 ? "{\"type\":\"turn\",\"events\":[" : ",");
        }
        unsent.writeBytes(json(event));
        if (java) {
            unsent.write('\n');
        }
        events++;
    }

    int unsentEvents() {
        return events;
    }

    int unsentBytes() {
        return unsent.size();
    }

    /** A turn always follows an event: the auction's opening, or the bot's own last move. */
    byte[] turn() {
        return take(java ? "\n" : "]}\n");
    }

    /** A Java bot observes every event, so it also gets those since its last turn. */
    byte[] end(Event.End end) {
        if (!java) {
            unsent.reset();
        }
        unsent.writeBytes(json(end));
        return take("\n");
    }

    void clear() {
        events = 0;
        if (unsent.size() > KEPT_BYTES) {
            unsent = new ByteArrayOutputStream();
        }
        unsent.reset();
    }

    private byte[] take(String ending) {
        write(ending);
        byte[] message = unsent.toByteArray();
        clear();
        return message;
    }

    private void write(String text) {
        unsent.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] json(Event event) {
        try {
            return EVENTS.writeValueAsBytes(event);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
