package rectangularia.bots;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;

/** Makes a bot once the game is known, so that the bot can get ready in its constructor and keep final fields. */
final class Prepared implements Bot {
    private final Function<GameView, Bot> constructor;
    private @Nullable Bot bot;

    Prepared(Function<GameView, Bot> constructor) {
        this.constructor = constructor;
    }

    @Override
    public void getReady(GameView game) {
        bot = constructor.apply(game);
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
