package rectangularia.people;

import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.hosting.match.Seat;

/** A person's place in a match. People are not held to the clock, and print nothing. */
record PersonSeat(Bot turns) implements Seat {
    @Override
    public Move turn(GameView game) {
        return turns.turn(game);
    }

    @Override
    public double cpuSeconds() {
        return 0;
    }

    @Override
    public double slowestTurnSeconds() {
        return 0;
    }

    @Override
    public String log() {
        return "";
    }

    @Override
    public void close() {}
}
