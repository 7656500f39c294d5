package rectangularia.people;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Auctioneer;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.MarkedLog;

/** A bot that can be asked for its move ahead of its turn. It is sent only real events, never guessed ones. */
final class EarlySeat implements Seat {
    private final Seat bot;

    /** Null unless it got ready. */
    private @Nullable GameView view;

    private @Nullable Move move;
    private @Nullable RuntimeException error;
    private boolean asked;

    /** Whether its early answer is a pass, or will be taken as one. */
    private boolean isPass;

    EarlySeat(Seat bot) {
        this.bot = bot;
    }

    /** Whether its next turn will be a legal bid, unless somebody bids before it. */
    boolean willBid(Auctioneer auctioneer) {
        GameView game = view;
        if (game == null || !auctioneer.asks(game.me())) {
            return false;
        }
        ask(game);
        isPass = move != null && auctioneer.allow(game.me(), move) instanceof Move.Pass;
        return !isPass
                && move instanceof Move.Bid bid
                && game.whyIllegal(bid.lot(), bid.amount()).isEmpty();
    }

    private void ask(GameView game) {
        if (!asked) {
            asked = true;
            try {
                move = bot.turn(game);
                if (move instanceof Move.Bid bid
                        && isLastWord(game)
                        && game.whyIllegal(bid.lot(), bid.amount()).isEmpty()) {
                    move = Move.pass();
                }
            } catch (RuntimeException e) {
                error = e;
            }
        }
    }

    /**
     * Whether the next bid would reach the bid limit, so that nobody could answer it. Branches of old games have one.
     */
    private static boolean isLastWord(GameView game) {
        return game.bidCount() > 0 && game.bidCount() + 1 == game.rules().maxBidsPerAuction();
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

    /** An early pass did not take a later bid into account, so the bot is then asked again. An early foul stands. */
    @Override
    public void observe(Event event) {
        if (event instanceof Event.Auction || (event instanceof Event.Bid && isPass)) {
            forget();
        }
        bot.observe(event);
    }

    private void forget() {
        asked = false;
        isPass = false;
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
    public double clockSeconds() {
        return bot.clockSeconds();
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
    public OptionalInt exitStatus() {
        return bot.exitStatus();
    }

    @Override
    public String log() {
        return bot.log();
    }

    @Override
    public MarkedLog markedLog() {
        return bot.markedLog();
    }

    @Override
    public void close() {
        bot.close();
    }
}
