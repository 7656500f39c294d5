package rectangularia.hosting.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.RecordedPosition;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.Json;

/**
 * The script that started this process through {@code rectangularia_practice.py}. It is told what a bot is told, and it
 * may ask for prices at any time. Students keep copies of that module, so these messages may be added to but never
 * changed.
 */
public final class PracticeScript {
    private static final byte[] QUIT = "{\"type\":\"quit\"}".getBytes(StandardCharsets.UTF_8);
    private static final byte[] READY = "{\"type\":\"ready\"}\n".getBytes(StandardCharsets.UTF_8);

    private final BufferedReader in;
    private final OutputStream out;
    private @Nullable PriceQuestions prices;

    /** A request that came in place of a move. */
    private @Nullable Reply waiting;

    public PracticeScript(InputStream in, OutputStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.out = out;
    }

    /** The next message that is not about prices. It is of the type {@code quit} if the script has gone. */
    public JsonNode nextRequest() throws IOException {
        Reply request = waiting == null ? next() : waiting;
        waiting = null;
        return request.json();
    }

    /** Whether it has asked for something else in the middle of its game. */
    public boolean hasLeftItsGame() {
        return waiting != null;
    }

    public void refuse(String why) {
        send(PriceQuestions.refusal(why));
    }

    /** Sends the start and two turn messages. The second holds the events since the company's last turn. */
    public void show(RecordedPosition position) throws IOException {
        JsonMessages messages = new JsonMessages();
        send(begin(position.view(), messages));
        for (List<Event> events : List.of(position.earlier(), position.sinceLastTurn())) {
            for (Event event : events) {
                messages.add(event);
            }
            send(messages.turn(Double.POSITIVE_INFINITY));
        }
    }

    /** A bot for one game, whose moves the script makes. */
    public ScriptCompany company() {
        return new ScriptCompany();
    }

    private byte[] begin(GameView game, JsonMessages messages) throws IOException {
        prices = new PriceQuestions(game.revenueModel(), game.companies());
        return messages.start(game.start(), game.me(), Map.of());
    }

    private Reply next() throws IOException {
        while (true) {
            String line = in.readLine();
            Reply heard = new Reply(line == null ? QUIT : line.getBytes(StandardCharsets.UTF_8), false);
            if (heard.isQuestion()) {
                send(prices == null ? PriceQuestions.refusal("no game has begun") : prices.answer(heard.json()));
            } else if (heard.json().path("type").asText().equals("start")) {
                // The questions that follow are about an earlier game or position.
                Event.Start start = (Event.Start) Json.MAPPER.treeToValue(heard.json(), Event.class);
                prices = new PriceQuestions(
                        new RevenueModel(start.map(), start.rules().switchPenalty()),
                        start.companies().size());
                send(READY);
            } else {
                return heard;
            }
        }
    }

    private void send(byte[] message) {
        try {
            out.write(message);
        } catch (IOException gone) {
            // The script has gone, which the next read will find.
        }
    }

    /** A bot whose moves the script makes. */
    public final class ScriptCompany implements Bot {
        private final JsonMessages messages = new JsonMessages();
        private byte[] last = new byte[0];

        private ScriptCompany() {
            messages.sendLastEvents();
        }

        @Override
        public void getReady(GameView game) {
            try {
                send(begin(game, messages));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Move turn(GameView game) {
            send(messages.turn(Double.POSITIVE_INFINITY));
            try {
                Reply reply = next();
                String type = reply.json().path("type").asText();
                if (type.equals("bid") || type.equals("pass")) {
                    return reply.move();
                }
                waiting = reply;
            } catch (IOException gone) {
                waiting = new Reply(QUIT, false);
            }
            return Move.pass();
        }

        @Override
        public void observe(Event event) {
            try {
                if (event instanceof Event.End end) {
                    last = messages.end(end);
                } else {
                    messages.add(event);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /**
         * Sends the end. This is separate from {@link #observe}, so that the record is complete when the script gets
         * it.
         */
        public void tellTheEnd() {
            send(last);
        }
    }
}
