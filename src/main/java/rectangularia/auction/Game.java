package rectangularia.auction;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.support.Seeds;

/** Plays one game: asks each bot for its move and hands it to the referee. */
public final class Game {
    private final GameState state;
    private final Bot[] bots;
    private final GameView[] views;
    private final GameListener listener;
    private final Referee referee;
    /** What a bot threw while observing. It counts against the bot's next turn. */
    private final @Nullable RuntimeException[] pendingErrors;

    private Game(Event.Start start, List<? extends Bot> players, GameListener listener) {
        this.listener = listener;
        state = new GameState(start);
        bots = players.toArray(Bot[]::new);
        views = new GameView[bots.length];
        for (int company = 0; company < bots.length; company++) {
            views[company] = state.viewFor(company, Seeds.derive(start.seed(), "company " + company));
        }
        pendingErrors = new RuntimeException[bots.length];
        referee = new Referee(state, this::announce);
    }

    /**
     * Plays to the end on the calling thread, with one bot for each company.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static Event.End play(Event.Start start, List<? extends Bot> bots, GameListener listener) {
        if (bots.size() != start.companies().size()) {
            throw new IllegalArgumentException(
                    bots.size() + " bots for " + start.companies().size() + " companies");
        }
        return new Game(start, bots, listener).run();
    }

    private Event.End run() {
        listener.on(state.start(), state);
        getReady();
        referee.openBidding();
        Event.End end = referee.end();
        while (end == null) {
            takeTurn(referee.onTurn());
            end = referee.end();
        }
        return end;
    }

    /** Failures are announced last, so that no bot hears an event before it is ready. */
    private void getReady() {
        @Nullable String[] failures = new String[bots.length];
        for (int company = 0; company < bots.length; company++) {
            try {
                bots[company].getReady(views[company]);
            } catch (RuntimeException e) {
                failures[company] = e instanceof FoulException foul ? foul.detail() : e.toString();
            }
            stopIfInterrupted();
        }
        for (int company = 0; company < bots.length; company++) {
            String failure = failures[company];
            if (failure != null) {
                referee.dismiss(company, failure);
            }
        }
    }

    private void takeTurn(int company) {
        Move move = null;
        RuntimeException error = pendingErrors[company];
        pendingErrors[company] = null;
        try {
            move = error == null ? bots[company].turn(views[company]) : null;
        } catch (RuntimeException e) {
            error = e;
        }
        stopIfInterrupted();
        if (move != null) {
            referee.take(move);
        } else if (error instanceof FoulException foul) {
            referee.foul(foul.reason(), foul.out(), foul.detail());
        } else if (error != null) {
            referee.foul(Foul.Reason.ERROR, Foul.Out.AUCTION, error.toString());
        } else {
            referee.foul(Foul.Reason.BAD_REPLY, Foul.Out.AUCTION, "the bot returned null; to pass, return Move.pass()");
        }
    }

    private void announce(Event event) {
        listener.on(event, state);
        Event heard = event instanceof Event.Bid bid ? bid.withoutNote() : event;
        for (int company = 0; company < bots.length; company++) {
            try {
                bots[company].observe(heard);
            } catch (RuntimeException e) {
                pendingErrors[company] = e;
            }
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The game was stopped");
        }
    }
}
