package rectangularia.bots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.network.Link;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Scenario;
import rectangularia.support.Money;

/** Values links and pairs by what they add to its own network, with the real revenue model. */
final class Builder implements Bot {
    private static final double SHARE = 0.6;

    private final GameView game;
    private final QuickModel quickModel;
    /**
     * The network as this bot expects it. Unsold links will go to various rivals, so here each has an imaginary owner
     * of its own.
     */
    private final Scenario outlook;

    private final BitSet myTowns = new BitSet();
    private int awardsSeen = -1;
    private @Nullable Target target;

    Builder(GameView game) {
        this.game = game;
        quickModel = new QuickModel(game);
        int[] strangers = IntStream.range(0, game.map().links().size())
                .map(link -> game.companies() + link)
                .toArray();
        outlook = quickModel.model().scenario(Ownership.of(strangers));
    }

    @Override
    public Move turn(GameView view) {
        if (awardsSeen != game.awards().size()) {
            game.awards().stream().skip(Math.max(0, awardsSeen)).forEach(this::takeIn);
            awardsSeen = game.awards().size();
            target = Target.best(game, shortlist(), this::gain, SHARE);
        }
        if (target == null || !target.callsForBid(game)) {
            return Move.pass();
        }
        String reason = touchesNetwork(target.lot()) ? "extends my network" : "starts a new line";
        return target.jumpBid(game, reason + ", adding " + Money.brief(target.worth()));
    }

    private void takeIn(Event.Award award) {
        outlook.transfer(award.company(), award.lot().links());
        if (award.company() == game.me()) {
            for (int link : award.lot().links()) {
                myTowns.set(game.map().links().get(link).a());
                myTowns.set(game.map().links().get(link).b());
            }
        }
    }

    /** Pricing is the costly part, so it prices only the busiest link and pair, on its network and off it. */
    private List<Lot> shortlist() {
        List<List<Lot>> kinds =
                Stream.<List<Lot>>generate(ArrayList::new).limit(4).toList();
        for (Lot lot : game.lotsForSale()) {
            kinds.get((lot.isPair() ? 2 : 0) + (touchesNetwork(lot) ? 1 : 0)).add(lot);
        }
        return kinds.stream()
                .map(lots ->
                        Target.best(game, lots, lot -> quickModel.worth(lot, QuickModel.of(lot, outlook.revenue())), 1))
                .filter(Objects::nonNull)
                .map(Target::lot)
                .toList();
    }

    private double gain(Lot lot) {
        double after = outlook.ifOwned(game.me(), lot.links()).ofCompany(game.me());
        return quickModel.worth(lot, after - outlook.revenue().ofCompany(game.me()));
    }

    private boolean touchesNetwork(Lot lot) {
        return touchesNetwork(game.map().links().get(lot.first()))
                || touchesNetwork(game.map().links().get(lot.last()));
    }

    private boolean touchesNetwork(Link link) {
        return myTowns.get(link.a()) || myTowns.get(link.b());
    }
}
