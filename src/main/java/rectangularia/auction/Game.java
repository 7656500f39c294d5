package rectangularia.auction;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.support.Seeds;

/** Plays one game: asks each bot for its move and hands it to the referee, through the auctioneer. */
public final class Game {
    private final GameState state;
    private final Bot[] bots;
    private final GameView[] views;
    private final GameListener listener;
    private final Referee referee;

    /** What a bot threw while observing. It counts against the bot's next turn. */
    private final @Nullable RuntimeException[] pendingErrors;

    private boolean inOthersPast;

    private Game(Past past, List<? extends Bot> players, GameListener listener) {
        Event.Start start = past.start();
        this.listener = listener;
        state = new GameState(start);
        bots = players.toArray(Bot[]::new);
        views = new GameView[bots.length];
        for (int company = 0; company < bots.length; company++) {
            views[company] = viewOf(state, company);
        }
        pendingErrors = new RuntimeException[bots.length];
        listener.on(start, state);
        referee = open(past, getReady());
    }

    /**
     * Plays to the end on the calling thread, with one bot for each company.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static Event.End play(Event.Start start, List<? extends Bot> bots, GameListener listener) {
        return after(Past.none(start), bots, listener).playOn();
    }

    /** Gets the bots ready, and tells them and the listener the past. No bot is asked for a move yet. */
    public static Game after(Past past, List<? extends Bot> bots, GameListener listener) {
        int companies = past.start().companies().size();
        if (bots.size() != companies) {
            throw new IllegalArgumentException(bots.size() + " bots for " + companies + " companies");
        }
        return new Game(past, bots, listener);
    }

    /** Plays the rest, as {@link #play} does. */
    public Event.End playOn() {
        Event.End end = referee.end();
        while (end == null) {
            takeTurn(referee.onTurn());
            end = referee.end();
        }
        return end;
    }

    /**
     * Returns each bot's failure, or null. Failures are announced later, so that no bot gets an event before it is
     * ready.
     */
    private @Nullable String[] getReady() {
        @Nullable String[] failures = new String[bots.length];
        for (int company = 0; company < bots.length; company++) {
            try {
                bots[company].getReady(views[company]);
            } catch (RuntimeException e) {
                failures[company] = e instanceof FoulException foul ? foul.detail() : e.toString();
            }
            stopIfInterrupted();
        }
        return failures;
    }

    private Referee open(Past past, @Nullable String[] failures) {
        RefereeReplay soFar = new RefereeReplay(state, this::announce);
        inOthersPast = past.isOthers();
        past.replay(event -> {
            // As when the past was played, a company's turn clears any error that its bot threw before it.
            if (Past.moverOf(event) >= 0) {
                pendingErrors[Past.moverOf(event)] = null;
            }
            soFar.follow(event);
            stopIfInterrupted();
        });
        inOthersPast = false;
        Referee opened = soFar.goOn();
        for (int company : state.companiesInGame()) {
            String failure = failures[company];
            if (failure != null && soFar.hasOpenedBidding()) {
                // The past cannot change, so a bot that failed to get ready leaves the game on its first turn.
                bots[company] = game -> {
                    throw new FoulException(Foul.Reason.GONE, Foul.Out.GAME, failure);
                };
                pendingErrors[company] = null;
            } else if (failure != null) {
                opened.dismiss(company, failure);
            }
        }
        if (!soFar.hasOpenedBidding()) {
            opened.openBidding();
        }
        return opened;
    }

    private void takeTurn(int company) {
        Move move = null;
        RuntimeException error = pendingErrors[company];
        pendingErrors[company] = null;
        if (!state.auctioneer().asks(company)) {
            referee.take(Move.pass());
            return;
        }
        try {
            move = error == null ? bots[company].turn(views[company]) : null;
        } catch (RuntimeException e) {
            error = e;
        }
        stopIfInterrupted();
        if (move != null) {
            state.auctioneer().take(move, referee);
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
        Event heard = asBotsHear(event);
        for (int company = 0; company < bots.length; company++) {
            try {
                bots[company].observe(asHeardBy(inOthersPast ? -1 : company, heard));
            } catch (RuntimeException e) {
                pendingErrors[company] = e;
            }
        }
    }

    static GameView viewOf(GameState state, int company) {
        return state.viewFor(company, Seeds.derive(state.start().seed(), "company " + company));
    }

    static Event asBotsHear(Event event) {
        return event instanceof Event.Bid bid
                ? bid.asBotsHearIt()
                : event instanceof Event.Pass pass ? pass.asBotsHearIt() : event;
    }

    /** @param heard what {@link #asBotsHear} gives */
    static Event asHeardBy(int company, Event heard) {
        return heard instanceof Foul foul && foul.company() != company ? foul.asRivalsHearIt() : heard;
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The game was stopped");
        }
    }
}
