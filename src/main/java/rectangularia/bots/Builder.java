package rectangularia.bots;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.network.Link;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.support.Money;

/** Values links and pairs by what they add to its own network, with the real revenue model. */
final class Builder implements Bot {
    private static final double SHARE = 0.6;

    /** Pricing is the costly part, so it prices only this many lots that touch its network, and as many others. */
    private static final int SHORTLIST = 2;

    private int auction;
    private @Nullable Target target;

    @Override
    public Move turn(GameView game) {
        if (auction != game.auctionNumber()) {
            auction = game.auctionNumber();
            target = choose(game);
        }
        if (target == null || !target.callsForBid(game)) {
            return Move.pass();
        }
        String reason = touchesNetwork(game, target.lot()) ? "extends my network" : "starts a new line";
        return target.jumpBid(game, reason + ", adding " + Money.brief(target.worth()));
    }

    private static @Nullable Target choose(GameView game) {
        // The state will not keep its network whole, so picture each unsold link in a different stranger's hands.
        int[] owners = game.ownership().toArray();
        for (int link = 0; link < owners.length; link++) {
            owners[link] = owners[link] == Ownership.STATE ? game.companies() + link : owners[link];
        }
        Ownership outlook = Ownership.of(owners);
        Revenue before = game.revenue(outlook);
        List<Lot> shortlist = Stream.concat(busiest(game, before, true), busiest(game, before, false))
                .toList();
        return Target.best(
                game,
                shortlist,
                lot -> game.rules().years()
                        * (game.revenue(outlook.with(game.me(), lot.links())).ofCompany(game.me())
                                - before.ofCompany(game.me())),
                SHARE);
    }

    private static Stream<Lot> busiest(GameView game, Revenue revenue, boolean touching) {
        return game.lotsForSale().stream()
                .filter(lot -> game.mayOwn(lot) && game.minimumBid(lot) <= game.budgetLeft())
                .filter(lot -> touchesNetwork(game, lot) == touching)
                .sorted(Comparator.comparingDouble(
                        lot -> -(revenue.passengers(lot.first()) + revenue.passengers(lot.last()))))
                .limit(SHORTLIST);
    }

    private static boolean touchesNetwork(GameView game, Lot lot) {
        for (int link : lot.links()) {
            Link ends = game.map().links().get(link);
            if (serves(game, ends.a()) || serves(game, ends.b())) {
                return true;
            }
        }
        return false;
    }

    private static boolean serves(GameView game, int town) {
        return game.map().linksAt(town).stream()
                .anyMatch(link -> game.ownership().ownerOf(link) == game.me());
    }
}
