package rectangularia.bots;

import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.revenue.Revenue;

/** The fares that cross each link over the years of the game, as the network stands before any sale. */
final class ThroughFares {
    private double[] fares = new double[0];

    /** Call it while getting ready, before any link is sold. */
    void measure(GameView game) {
        Revenue unsold = game.revenue();
        fares = new double[game.map().links().size()];
        for (int link = 0; link < fares.length; link++) {
            fares[link] = game.rules().years() * unsold.ofLink(link);
        }
    }

    double of(Lot lot) {
        return fares[lot.first()] + (lot.isPair() ? fares[lot.last()] : 0);
    }
}
