package rectangularia.hosting.protocol;

import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.support.Json;

/** The lines of the bot protocol. */
final class JsonMessages extends Messages {
    private static final ObjectWriter EVENTS = Json.MAPPER.writerFor(Event.class);
    private static final String TURN = "{\"type\":\"turn\",\"events\":[";

    @SuppressWarnings("ArrayRecordComponent")
    private record Written(Event event, byte[] json) {}

    /** The last event's JSON. A game's thread sends each event to all its bots in a row, so it is serialised once. */
    private static final ThreadLocal<@Nullable Written> LAST = new ThreadLocal<>();

    private boolean sendsLastEvents;

    /** Makes the end carry the events since the bot's last turn. Few bots want them, and they can be many. */
    void sendLastEvents() {
        sendsLastEvents = true;
    }

    @Override
    byte[] start(Event.Start start, int you, Map<String, String> parameters) throws IOException {
        byte[] json = EVENTS.writeValueAsBytes(start);
        unsent().write(json, 0, json.length - 1);
        return take(",\"you\":" + you + (parameters.isEmpty() ? "" : ",\"params\":" + Json.write(parameters)) + "}\n");
    }

    @Override
    void write(Event event) throws IOException {
        Written last = LAST.get();
        if (last == null || !last.event().equals(event)) {
            last = new Written(event, EVENTS.writeValueAsBytes(event));
            LAST.set(last);
        }
        append(unsentEvents() == 0 ? TURN : ",");
        unsent().writeBytes(last.json());
    }

    @Override
    byte[] turn(double secondsLeft) {
        if (unsentEvents() == 0) {
            append(TURN);
        }
        return take(
                Double.isFinite(secondsLeft)
                        ? "],\"secondsLeft\":" + (double) Math.round(1000 * secondsLeft) / 1000 + "}\n"
                        : "]}\n");
    }

    @Override
    byte[] end(Event.End end) throws IOException {
        byte[] json = EVENTS.writeValueAsBytes(end);
        if (!sendsLastEvents || unsentEvents() == 0) {
            clear();
            unsent().writeBytes(json);
            return take("\n");
        }
        byte[] turn = take();
        unsent().write(json, 0, json.length - 1);
        append(",\"events\":[");
        unsent().write(turn, TURN.length(), turn.length - TURN.length());
        return take("]}\n");
    }

    private byte[] take(String ending) {
        append(ending);
        return take();
    }

    private void append(String text) {
        unsent().writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }
}
