import rectangularia.auction.*;

/** Adds 10,000 on the leading lot, up to a share of what it earns. */
public class Creeper implements Bot {
    static final double KEENNESS = 0.0;

    public Move turn(GameView game) {
        if (game.isLeading() || game.legalLots().isEmpty()) {
            return Move.pass();
        }
        Lot lot = game.leader().map(Event.Bid::lot).orElse(game.legalLots().get(0));
        long amount = game.leastLegalBid(lot);
        double worth = 0;
        for (int link : lot.links()) {
            worth += game.rules().years() * game.revenue().ofLink(link);
        }
        boolean wanted = game.leader().isEmpty() || amount <= KEENNESS * worth;
        return wanted && game.mayOwn(lot) && amount <= game.budgetLeft() ? Move.bid(lot, amount) : Move.pass();
    }
}
