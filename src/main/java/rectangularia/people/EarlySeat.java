package rectangularia.people;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.hosting.match.Seat;

/** A bot that can be asked for its move ahead of its turn. It hears only what really happens. */
final class EarlySeat implements Seat {
    private final Seat bot;

    /** Null unless it got ready. */
    private @Nullable GameView view;

    private @Nullable Move move;
    private @Nullable RuntimeException error;
    private boolean asked;

    EarlySeat(Seat bot) {
        this.bot = bot;
    }

    /** Whether its next turn will be a legal bid, unless somebody bids before it. */
    boolean willBid() {
        if (view == null) {
            return false;
        }
        GameView game = view;
        ask(game);
        return move instanceof Move.Bid bid
                && game.whyIllegal(bid.lot(), bid.amount()).isEmpty();
    }

    private void ask(GameView game) {
        if (!asked) {
            asked = true;
            try {
                move = bot.turn(game);
            } catch (RuntimeException e) {
                error = e;
            }
        }
    }

    @Override
    public Move turn(GameView game) {
        ask(game);
        Move answer = move;
        RuntimeException thrown = error;
        forget();
        if (thrown != null) {
            throw thrown;
        }
        return Objects.requireNonNull(answer);
    }

    /** A pass was an answer to the bids before this one, so the bot is asked again. A foul stays a foul. */
    @Override
    public void observe(Event event) {
        if (event instanceof Event.Auction || (event instanceof Event.Bid && move instanceof Move.Pass)) {
            forget();
        }
        bot.observe(event);
    }

    private void forget() {
        asked = false;
        move = null;
        error = null;
    }

    @Override
    public void getReady(GameView game) {
        bot.getReady(game);
        view = game;
    }

    @Override
    public void catchUp() {
        bot.catchUp();
    }

    @Override
    public double cpuSeconds() {
        return bot.cpuSeconds();
    }

    @Override
    public double slowestTurnSeconds() {
        return bot.slowestTurnSeconds();
    }

    @Override
    public double secondsLeft() {
        return bot.secondsLeft();
    }

    @Override
    public String log() {
        return bot.log();
    }

    @Override
    public void close() {
        bot.close();
    }
}
