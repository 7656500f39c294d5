package rectangularia.auction;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.support.BadInputException;

/**
 * Takes a bot through a record as one company, up to one of its turns. It gets the seed, the events and the turns that
 * {@link Game} gave that company, so that its fields and random numbers are as they were. Its answers are only compared
 * with the record, which the game follows.
 */
public final class BotReplay {
    /** The moments at which whoever hosts the bot has something to do. */
    public interface Host {
        /** Called in a branch, once the bot has been sent the auctions before the branch. */
        default void afterPast() {}

        /** Just before the bot is asked the turn in question. */
        default void beforeTurn(TurnNumber turn) {}
    }

    /**
     * @param last the turn in question, or an earlier one that put the bot out of the game
     * @param firstOtherWay the first turn before the last on which the bot did not do what was played
     * @param otherWays how many such turns there were
     */
    public record Relived(RetakenTurn last, @Nullable RetakenTurn firstOtherWay, int otherWays) {}

    private final RecordedTurn question;
    private final int firstAuction;
    private final Bot bot;
    private final Host host;
    private final GameState state;
    private final GameView view;
    private final RefereeReplay game;
    private @Nullable RuntimeException pendingError;
    private @Nullable RetakenTurn firstOtherWay;
    private boolean hearing = true;
    private int otherWays;
    private int auctionEvent;

    private BotReplay(RecordedTurn question, int firstAuction, Bot bot, Host host) {
        this.question = question;
        this.firstAuction = firstAuction;
        this.bot = bot;
        this.host = host;
        state = new GameState(question.start());
        view = Game.viewOf(state, question.company());
        game = new RefereeReplay(state, this::tell);
    }

    /**
     * @param branchAuction the auction from which the game was played anew, or 0 if it is no branch
     * @throws FoulException if the bot fails to get ready
     * @throws BadInputException if the record is wrong before the turn, or the turn is before the branch
     */
    public static Relived upTo(RecordedTurn question, int branchAuction, Bot bot, Host host) throws IOException {
        BotReplay replay = new BotReplay(question, branchAuction, bot, host);
        bot.getReady(replay.view);
        try (InputStream in = question.record().get()) {
            RecordReader reader = new RecordReader(in);
            reader.skip();
            Relived relived;
            try {
                relived = replay.follow(reader);
            } catch (BadInputException wrong) {
                throw reader.blame(wrong);
            }
            if (relived == null) {
                throw new BadInputException("Event " + question.event() + " is before auction " + branchAuction
                        + ", so it was played in the game that this one branches from. Ask about it there.");
            }
            return relived;
        }
    }

    /** Null if the turn is in a branch's past. */
    private @Nullable Relived follow(RecordReader reader) throws IOException {
        while (reader.number() < question.event()) {
            Event event = reader.next();
            if (event == null) {
                throw new BadInputException("the record has changed while it was read");
            }
            if (event instanceof Event.End) {
                throw new BadInputException("it ends the game, and the record goes on");
            }
            boolean own = Past.moverOf(event) == question.company() && game.awaits(question.company());
            if (own && state.auctionNumber() >= firstAuction) {
                RetakenTurn turn = retake(reader.number(), event);
                if (reader.number() == question.event() || turn.putsOutOfGame()) {
                    // The last event is checked like the others, but not sent to the bot, which might print in
                    // response.
                    hearing = false;
                    game.follow(event);
                    return new Relived(turn, firstOtherWay, otherWays);
                }
                event = setAside(turn);
            }
            pendingError = own ? null : pendingError;
            game.follow(event);
            if (event instanceof Event.Auction auction) {
                auctionEvent = reader.number();
                if (auction.number() == firstAuction) {
                    host.afterPast();
                }
            }
            Game.stopIfInterrupted();
        }
        return null;
    }

    private RetakenTurn retake(int event, Event played) {
        int company = question.company();
        TurnNumber number = new TurnNumber(event, state.auctionNumber(), event - auctionEvent);
        if (!state.auctioneer().asks(company)) {
            return new RetakenTurn(number, null, new Event.Pass(company), played);
        }
        if (event == question.event()) {
            host.beforeTurn(number);
        }
        Move move;
        try {
            if (pendingError != null) {
                throw pendingError;
            }
            move = bot.turn(view);
        } catch (RuntimeException e) {
            Game.stopIfInterrupted();
            Foul foul = e instanceof FoulException named
                    ? new Foul(company, named.reason(), named.out(), named.detail())
                    : new Foul(company, Foul.Reason.ERROR, Foul.Out.AUCTION, e.toString());
            return new RetakenTurn(number, null, foul, played);
        }
        return new RetakenTurn(number, move, state.auctioneer().foresee(company, move), played);
    }

    /** Notes whether the bot departed from the record, and returns the event that the game goes on with. */
    private Event setAside(RetakenTurn turn) {
        if (turn.goesAnotherWay() && otherWays++ == 0) {
            firstOtherWay = turn;
        }
        // A bot hears the detail of its own error, which the record may withhold.
        if (turn.outcome() instanceof Foul foul && turn.isAsPlayed() && foul.reason() != Foul.Reason.TIME) {
            return new Foul(foul.company(), foul.reason(), foul.out(), Referee.cut(foul.detail(), Referee.MAX_DETAIL));
        }
        return turn.played();
    }

    private void tell(Event event) {
        if (!hearing) {
            return;
        }
        try {
            bot.observe(Game.asHeardBy(question.company(), Game.asBotsHear(event)));
        } catch (RuntimeException e) {
            pendingError = e;
        }
    }
}
