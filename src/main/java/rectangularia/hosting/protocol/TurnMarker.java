package rectangularia.hosting.protocol;

import java.util.function.Supplier;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Past;
import rectangularia.auction.TurnNumber;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;

/** Counts a game's events, to mark in a bot's log which turn each part was printed on. */
final class TurnMarker {
    private final Conversation bot;
    private final BotLog log;

    /** The number of the next event, and of the one that opened the auction. */
    private int nextEvent = 1;

    private int auctionEvent;

    /** The company, from when it is asked until its move is announced, and -1 otherwise. */
    private int answering = -1;

    TurnMarker(Conversation bot, BotLog log) {
        this.bot = bot;
        this.log = log;
    }

    void turnBegins(GameView game) {
        if (answering < 0) {
            TurnNumber turn = new TurnNumber(nextEvent, game.auctionNumber(), nextEvent - auctionEvent);
            mark(turn::toString);
            answering = game.me();
        }
    }

    void gameEnds() {
        mark(() -> "the end");
    }

    void count(Event event) {
        if (event instanceof Event.Auction) {
            auctionEvent = nextEvent;
            answering = -1;
        } else if (answering >= 0 && Past.moverOf(event) == answering) {
            log.endTurnAs(nextEvent);
            answering = -1;
        }
        nextEvent++;
    }

    private void mark(Supplier<String> heading) {
        bot.collectLog();
        log.beginTurn(nextEvent, heading);
    }
}
