package rectangularia.hosting.guest;

import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import railway.sim.Player;
import railway.sim.Simulator;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.support.Json;

/**
 * Plays the Java bot whose class is the argument. It speaks the bot protocol with two changes: it says when the JVM has
 * started, so that the start-up is not the bot's time, and it gets events a line each, with an empty line for a turn.
 */
public final class BotMain {
    private static final ObjectReader EVENTS = Json.MAPPER.readerFor(Event.class);

    /** Sixteen times Java's usual stack. A recursion with no end still fails at once. */
    private static final long STACK_BYTES = 16L << 20;

    private final Console console;
    private final BufferedReader in;

    private BotMain(Console console) {
        this.console = console;
        in = new BufferedReader(new InputStreamReader(console.input(), StandardCharsets.UTF_8));
    }

    public static void main(String[] args) {
        String scratch = System.getenv("TMPDIR");
        System.setProperty("java.io.tmpdir", scratch);
        System.setProperty("user.home", scratch);
        Console console = new Console();
        Runnable game = () -> {
            int status = 1;
            try {
                new BotMain(console).run(args[0]);
                status = 0;
            } catch (Throwable e) {
                Replies.log(e);
            } finally {
                console.exit(status);
            }
        };
        new Thread(null, game, "bot", STACK_BYTES).start();
    }

    private void run(String botClass) throws IOException {
        WarmUp.run(EVENTS);
        console.send(Map.of("type", "started"));
        String company = in.readLine();
        if (company == null) {
            return;
        }
        Event.Start start = EVENTS.readValue(in.readLine());
        GameState state = new GameState(start);
        GameView view = state.viewFor(Integer.parseInt(company), start.seed());
        Bot bot;
        try {
            bot = create(botClass);
            bot.getReady(view);
        } catch (Throwable e) {
            console.send(Replies.of(e));
            return;
        }
        console.send(Map.of("type", "ready"));
        play(bot, state, view);
    }

    private static Bot create(String botClass) throws ReflectiveOperationException {
        Constructor<?> constructor = Class.forName(botClass).getDeclaredConstructor();
        constructor.setAccessible(true);
        Object bot = constructor.newInstance();
        return bot instanceof Bot modern ? modern : Simulator.seat((Player) bot);
    }

    /** As for a built-in bot, what is thrown while observing counts against the next turn. */
    private void play(Bot bot, GameState state, GameView view) throws IOException {
        @Nullable Map<String, Object> failure = null;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.isEmpty()) {
                console.send(failure == null ? turn(bot, view) : failure);
                failure = null;
                continue;
            }
            Event event = EVENTS.readValue(line);
            state.apply(event);
            try {
                bot.observe(event);
            } catch (Throwable e) {
                failure = Replies.of(e);
            }
        }
    }

    private static Map<String, Object> turn(Bot bot, GameView view) {
        try {
            Move move = bot.turn(view);
            return Replies.of(move);
        } catch (Throwable e) {
            return Replies.of(e);
        } finally {
            // A bot that interrupted itself must not fail its next wait.
            Thread.interrupted();
        }
    }
}
