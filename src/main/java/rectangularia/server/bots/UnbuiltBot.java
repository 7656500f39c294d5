package rectangularia.server.bots;

import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;

/** Stands in for a version that the staff entered although it does not build. It never gets ready. */
record UnbuiltBot(String name, String version, String cause) implements PlayableBot {
    @Override
    public Seat takeSeat(Rules rules) {
        return new Seat() {
            @Override
            public void getReady(GameView game) {
                throw gone();
            }

            @Override
            public Move turn(GameView game) {
                throw gone();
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
                return cause;
            }

            @Override
            public void close() {}
        };
    }

    private FoulException gone() {
        return new FoulException(Foul.Reason.GONE, Foul.Out.GAME, "it does not build: " + cause);
    }
}
