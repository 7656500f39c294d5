import java.util.*;
import java.util.stream.*;
import rectangularia.auction.*;

/** Prices every link afresh on every turn, with streams and boxed numbers, and talks about it. */
public class Pupil implements Bot {
    static final double KEENNESS = 0.0;

    @Override
    public Move turn(GameView game) {
        if (game.isLeading()) {
            return Move.pass();
        }
        Map<Lot, Double> limits = new LinkedHashMap<>();
        for (Lot lot : game.legalLots().stream().filter(each -> !each.isPair()).collect(Collectors.toList())) {
            double earns = game.revenue(game.ownership().with(game.me(), lot.links())).ofLink(lot.first());
            limits.put(lot, Math.min(game.budgetLeft(), KEENNESS * game.rules().years() * earns));
        }
        return limits.entrySet().stream()
                .filter(offer -> game.leastLeadingBid(offer.getKey()) <= offer.getValue())
                .max(Comparator.comparingDouble(offer -> offer.getValue() / game.km(offer.getKey())))
                .map(offer -> {
                    long least = game.leastLeadingBid(offer.getKey());
                    long amount = (long) Math.min(offer.getValue(), least + offer.getValue() / 10);
                    System.out.printf("%s is worth %,.0f, so I bid %,d%n", offer.getKey(), offer.getValue(), amount);
                    return Move.bid(offer.getKey(), amount);
                })
                .orElse(Move.pass());
    }
}
