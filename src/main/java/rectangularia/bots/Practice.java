package rectangularia.bots;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.GameView;
import rectangularia.auction.Labels;
import rectangularia.auction.Move;
import rectangularia.auction.RecordedPosition;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.files.MapReader;
import rectangularia.support.BadInputException;

/** Helpers for your tests and experiments: positions from records, and whole games in your own process. */
public final class Practice {
    private static final int FOULS_SHOWN = 3;

    private Practice() {}

    /**
     * The game of a record just before a turn, as the company whose turn it is saw it, with that bot's own seed. Its
     * time bank is infinite, and it has no parameters.
     *
     * <pre>{@code
     * GameView game = Practice.position(Path.of("game.jsonl"), 30);
     * Bot bot = new MyBot();
     * bot.getReady(game);
     * Move move = bot.turn(game);
     * }</pre>
     *
     * @param record plain or gzipped
     * @param event the turn's number among the record's events, from 0, as in {@code bot ask --at}
     * @throws IllegalArgumentException if the event is no turn, or the record is missing or wrong
     */
    public static GameView position(Path record, int event) {
        try {
            return RecordedPosition.at(record, event).view();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Plays the game that the command {@code play} would, on this thread and with no time limits. The first few fouls
     * are printed to {@code System.err}.
     *
     * <pre>{@code
     * Event.End end = Practice.play("grid", Rules.CLASSROOM, 7, new MyBot(), Practice.builtIn("traffic"));
     * double profit = end.results().get(0).profit();
     * }</pre>
     *
     * @param map a sample map's name, or a folder with a map's three text files
     * @param rules such as {@link Rules#DEFAULT} or {@link Rules#CLASSROOM}
     * @param bots one for each company, in the order of the results. Make yours anew for each game
     */
    public static Event.End play(String map, Rules rules, long seed, Bot... bots) {
        List<Bot> seated = new ArrayList<>();
        for (Bot bot : bots) {
            if (seated.stream().anyMatch(other -> other == bot)) {
                throw new BadInputException("One object cannot play two companies. Make a new bot for each.");
            }
            seated.add(bot instanceof Sparring rival ? new Sparring(rival.kind) : bot);
        }
        List<String> names = Stream.of(bots).map(Practice::nameOf).toList();
        AtomicInteger fouls = new AtomicInteger();
        return Game.play(Event.Start.of(open(map), rules, seed, names), seated, (event, state) -> {
            if (event instanceof Event.Foul foul && fouls.incrementAndGet() <= FOULS_SHOWN) {
                System.err.println("foul by " + Labels.of(names).get(foul.company()) + " (" + foul.reason() + "): "
                        + foul.detail());
            }
        });
    }

    /**
     * A built-in bot, to {@link #play} against. It starts afresh in each game.
     *
     * <pre>{@code
     * Bot rival = Practice.builtIn("tycoon");
     * }</pre>
     */
    public static Bot builtIn(String name) {
        return new Sparring(BuiltInBot.named(name)
                .orElseThrow(() -> new BadInputException("There is no built-in bot called \"" + name + "\". They are "
                        + BuiltInBot.ALL.stream().map(BuiltInBot::name).collect(Collectors.joining(", ")) + ".")));
    }

    private static RailMap open(String map) {
        try {
            return MapReader.open(map).map();
        } catch (NoClassDefFoundError leftOut) {
            // The libraries for zips and workbooks would double the kit's size.
            throw new BadInputException(
                    map + ": the kit reads no zips or workbooks. Give a folder with the map's three text files.");
        }
    }

    private static String nameOf(Bot bot) {
        Class<?> type = bot.getClass();
        if (bot instanceof Sparring rival) {
            return rival.kind.name();
        }
        return type.isAnonymousClass() || type.isSynthetic() ? "you" : type.getSimpleName();
    }

    private static final class Sparring implements Bot {
        final BuiltInBot kind;
        private @Nullable Bot bot;

        Sparring(BuiltInBot kind) {
            this.kind = kind;
        }

        @Override
        public void getReady(GameView game) {
            bot = kind.factory().get();
            bot.getReady(game);
        }

        @Override
        public Move turn(GameView game) {
            return Objects.requireNonNull(bot, "getReady comes first").turn(game);
        }

        @Override
        public void observe(Event event) {
            if (bot != null) {
                bot.observe(event);
            }
        }
    }
}
