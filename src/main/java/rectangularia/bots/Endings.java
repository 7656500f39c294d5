package rectangularia.bots;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import rectangularia.auction.Event;
import rectangularia.auction.GameView;
import rectangularia.auction.Lot;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.Scenario;

/** A few plausible endings of the game, in which a lot can be priced as mine and as a rival's. */
final class Endings {
    /**
     * What I gain over the whole game if I get a lot in place of the rival, and what the rival gains if it gets the
     * lot in place of me.
     */
    record Stakes(double mine, double theirs) {}

    static final int KEPT = 4;

    private final GameView game;
    private final QuickModel quickModel;
    private final Deque<Scenario> scenarios = new ArrayDeque<>();
    private int awardsSeen;

    Endings(GameView game, QuickModel quickModel) {
        this.game = game;
        this.quickModel = quickModel;
    }

    /** An imaginary company with no links, which stands for a rival in general. */
    int stranger() {
        return game.companies();
    }

    /** Replaces the oldest ending and returns the new one's revenue. The others take in the latest sales. */
    Revenue renew(Ownership ending) {
        if (scenarios.size() == KEPT) {
            scenarios.removeFirst();
        }
        for (; awardsSeen < game.awards().size(); awardsSeen++) {
            Event.Award award = game.awards().get(awardsSeen);
            scenarios.forEach(
                    older -> older.transfer(award.company(), award.lot().links()));
        }
        scenarios.addLast(quickModel.model().scenario(ending));
        return scenarios.getLast().revenue();
    }

    Stakes stakes(Lot lot, int rival) {
        double mine = 0;
        double theirs = 0;
        for (Scenario ending : scenarios) {
            // If I buy this lot, I cannot have the parallel links that the ending gave me.
            int[] forgone = parallelsOfMine(lot, ending.ownership());
            ending.transfer(stranger() + 1, forgone);
            Revenue won = ending.ifOwned(game.me(), lot.links());
            Revenue lost = ending.ifOwned(rival, lot.links());
            ending.transfer(game.me(), forgone);
            mine += gain(game.me(), lot, won, lost);
            theirs += gain(rival, lot, lost, won);
        }
        return new Stakes(
                quickModel.worth(lot, mine / scenarios.size()), quickModel.worth(lot, theirs / scenarios.size()));
    }

    /**
     * The lot's own revenue, and what it adds to the links that the company already owns. What it adds to links
     * that are only hoped for is left out: each link of a chain would count the same gain, and I would overpay.
     */
    private double gain(int company, Lot lot, Revenue with, Revenue without) {
        Ownership sold = game.ownership();
        double gain = QuickModel.of(lot, with);
        for (int link = 0; link < sold.links(); link++) {
            gain += sold.ownerOf(link) == company ? with.ofLink(link) - without.ofLink(link) : 0;
        }
        return gain;
    }

    private int[] parallelsOfMine(Lot lot, Ownership ending) {
        return Arrays.stream(lot.links())
                .flatMap(link -> game.map().parallels(link).stream()
                        .mapToInt(Integer::intValue)
                        .filter(other -> other != link && ending.ownerOf(other) == game.me()))
                .toArray();
    }
}
