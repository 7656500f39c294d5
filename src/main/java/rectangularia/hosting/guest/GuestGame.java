package rectangularia.hosting.guest;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import railway.sim.Player;
import railway.sim.Simulator;
import rectangularia.auction.Bot;
import rectangularia.auction.BotParameters;
import rectangularia.auction.Event;
import rectangularia.auction.GameState;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Past;
import rectangularia.support.RepeatableHashes;

/** One game, as a Java bot's process plays it. */
final class GuestGame implements Runnable {
    private static final String READY = "{\"type\":\"ready\"}";
    private static final String NOTHING_READ = "{\"type\":\"params\",\"read\":[]}";

    private final Console console;
    private final DataInputStream in;
    private final int company;
    private final String botClass;
    private final BotLoader loader;
    private volatile double secondsLeft;
    private final Effort effort = new Effort();
    private boolean wasLight;
    private boolean ended;
    private boolean isLast;
    private boolean ranOutOfRoom;

    GuestGame(Console console, DataInputStream in, int company, String botClass, BotLoader loader) {
        this.console = console;
        this.in = in;
        this.company = company;
        this.botClass = botClass;
        this.loader = loader;
    }

    /** Running out of memory or stack can leave a class of the JDK half set up. */
    boolean allowsAnother() {
        return ended && !isLast && !ranOutOfRoom;
    }

    boolean wasLight() {
        return wasLight;
    }

    @Override
    public void run() {
        try {
            play();
        } catch (Throwable e) {
            Replies.log(e);
            console.exit(1);
        }
    }

    private void play() throws IOException {
        Event.Start start = EventCodec.readStart(in);
        Map<String, String> parameters = EventCodec.readParameters(in);
        GameState state = new GameState(start);
        secondsLeft = start.rules().gameSeconds() == 0
                ? Double.POSITIVE_INFINITY
                : start.rules().gameSeconds();
        GameView view = state.viewFor(
                company, start.seed(), () -> secondsLeft, new BotParameters(parameters, this::reportRead));
        RepeatableHashes.restart();
        Bot bot;
        try {
            bot = create();
            bot.getReady(view);
        } catch (Throwable e) {
            console.send(reply(e));
            return;
        }
        if (!parameters.isEmpty()) {
            console.send(NOTHING_READ);
        }
        console.send(READY);
        takeTurns(bot, state, view);
        wasLight = !isLast && effort.isLight(start.rules());
        if (!parameters.isEmpty()) {
            // The bot may read a parameter while it observes the last events, so the host listens until this line.
            console.send(READY);
        }
    }

    private void reportRead(String name, @Nullable String problem) {
        try {
            console.send(Replies.ofRead(name, problem));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Bot create() throws ReflectiveOperationException {
        Constructor<?> constructor = loader.initialised(botClass).getDeclaredConstructor();
        constructor.setAccessible(true);
        Object bot = constructor.newInstance();
        return bot instanceof Bot modern ? modern : Simulator.seat((Player) bot);
    }

    /** As for a built-in bot, what is thrown while observing counts against the next turn. */
    private void takeTurns(Bot bot, GameState state, GameView view) throws IOException {
        String failure = null;
        for (int tag; !ended && (tag = in.read()) >= 0; ) {
            if (tag == EventCodec.TURN) {
                secondsLeft = in.readDouble();
                console.send(failure == null ? turn(bot, view) : failure);
                failure = null;
                continue;
            }
            if (tag == EventCodec.LAST_GAME) {
                isLast = true;
                continue;
            }
            if (tag == EventCodec.CATCH_UP) {
                console.send(READY);
                continue;
            }
            Event event = EventCodec.read(tag, in);
            if (Past.moverOf(event) == company) {
                // The bot's turn went by without its being asked (in a record's past, or as a brisk auction's leader),
                // so the pending failure is dropped.
                failure = null;
            }
            state.apply(event);
            long began = System.nanoTime();
            try {
                bot.observe(event);
            } catch (Throwable e) {
                failure = reply(e);
            }
            effort.workedSince(began);
            ended = event instanceof Event.End;
        }
    }

    private String turn(Bot bot, GameView view) {
        long began = System.nanoTime();
        try {
            Move move = bot.turn(view);
            return Replies.of(move);
        } catch (Throwable e) {
            return reply(e);
        } finally {
            effort.workedSince(began);
            effort.endTurn();
            // A bot that interrupted itself must not fail its next wait.
            Thread.interrupted();
        }
    }

    private String reply(Throwable thrown) {
        ranOutOfRoom |= thrown instanceof VirtualMachineError;
        return Replies.of(thrown);
    }
}
