package rectangularia.server.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Lot;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.revenue.Scenario;
import rectangularia.server.records.Summary.ClosedAuction;
import rectangularia.server.records.Summary.FoulAt;

/** Where one company of a finished game went wrong. Lots are valued as the links are owned at the end. */
final class Hindsight {
    private static final int SHOWN = 3;
    private static final int SHOWN_FOULS = 10;

    /** Bounds the work on a large map: only the lots that earn most above their price are priced for the company. */
    private static final int PRICED_LOTS = 150;

    /** A company's money has run out when it cannot afford this share of the lots that are sold later. */
    private static final double OUT_OF_REACH = 0.75;

    /**
     * @param worstPurchases those that lost most, or the weakest if none lost
     *
     * @param fouls the first few, and the last
     * @param ranOut null if its money never ran out
     */
    record Lessons(
            List<Deal> worstPurchases,
            List<Deal> missedBargains,
            List<FoulAt> fouls,
            int foulCount,
            @Nullable Shortage ranOut,
            long budget) {}

    /**
     * A lot and its price. One that nobody bought is dated to the last auction, at its minimum bid.
     *
     * @param at the position just after the auction
     * @param buyer null if nobody bought it
     * @param worth over the game's years: what it earns if the company bought it, or else would have added
     */
    record Deal(int auction, int at, Lot lot, @Nullable Integer buyer, long price, double worth) {
        double gain() {
            return worth - (double) price;
        }

        boolean isBoughtBy(int company) {
            return buyer != null && buyer == company;
        }

        Deal withWorth(double other) {
            return new Deal(auction, at, lot, buyer, price, other);
        }
    }

    /** After this purchase, what was {@code left} was too little for {@code tooDear} of the {@code later} lots. */
    record Shortage(int auction, int at, long left, int tooDear, int later) {}

    private final Replay replay;
    private final Rules rules;
    private final int company;
    private final long budget;
    private final Scenario ending;
    private final List<Deal> deals = new ArrayList<>();

    private Hindsight(Replay replay, Rules rules, int company) {
        this.replay = replay;
        this.rules = rules;
        this.company = company;
        budget = Prices.budget(replay.map(), rules, replay.companies());
        ending = replay.model().scenario(replay.ownershipAt(Integer.MAX_VALUE));
        for (ClosedAuction auction : replay.auctions()) {
            Event.Award award = auction.award();
            if (award != null) {
                addDeal(auction, award.lot(), award.company(), award.amount());
            }
        }
        List<Long> minimums = Prices.minimumBids(replay.map(), rules);
        IntStream.range(0, replay.auctions().isEmpty() ? 0 : minimums.size())
                .filter(link -> !ending.ownership().isSold(link))
                .forEach(link -> addDeal(
                        replay.auctions().get(replay.auctions().size() - 1), Lot.of(link), null, minimums.get(link)));
    }

    static Lessons of(Replay replay, Rules rules, List<FoulAt> allFouls, int company) {
        Hindsight hindsight = new Hindsight(replay, rules, company);
        List<FoulAt> fouls = allFouls.stream()
                .filter(each -> each.foul().company() == company)
                .toList();
        int leftAt = fouls.stream()
                .filter(each -> each.foul().out() == Event.Foul.Out.GAME)
                .mapToInt(FoulAt::at)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return new Lessons(
                hindsight.worstPurchases(),
                hindsight.missedBargains(leftAt),
                IntStream.range(0, fouls.size())
                        .filter(place -> place < SHOWN_FOULS - 1 || place == fouls.size() - 1)
                        .mapToObj(fouls::get)
                        .toList(),
                fouls.size(),
                hindsight.shortage().orElse(null),
                hindsight.budget);
    }

    private void addDeal(ClosedAuction auction, Lot lot, @Nullable Integer buyer, long price) {
        double annual =
                Arrays.stream(lot.links()).mapToDouble(ending.revenue()::ofLink).sum();
        deals.add(new Deal(auction.number(), auction.to(), lot, buyer, price, replay.years() * annual));
    }

    private List<Deal> worstPurchases() {
        List<Deal> worst = deals.stream()
                .filter(deal -> deal.isBoughtBy(company))
                .sorted(Comparator.comparingDouble(Deal::gain))
                .limit(SHOWN)
                .toList();
        long losses = worst.stream().filter(deal -> deal.gain() <= -1).count();
        return worst.stream().limit(Math.max(1, losses)).toList();
    }

    /** The best lots that the company missed. Only those count that it could afford while it was still in the game. */
    private List<Deal> missedBargains(int leftAt) {
        List<Deal> withinReach = new ArrayList<>();
        long left = budget;
        for (Deal deal : deals) {
            if (deal.isBoughtBy(company)) {
                left -= deal.price;
            } else if (deal.at <= leftAt && cost(deal) <= left) {
                withinReach.add(deal);
            }
        }
        double own = ending.revenue().ofCompany(company);
        Comparator<Deal> bestFirst = Comparator.comparingDouble(Deal::gain).reversed();
        return withinReach.stream()
                .sorted(bestFirst)
                .limit(PRICED_LOTS)
                .map(deal -> deal.withWorth(replay.years()
                        * (ending.ifOwned(company, deal.lot.links()).ofCompany(company) - own)))
                .filter(deal -> deal.worth >= (double) cost(deal) + 1)
                .sorted(bestFirst)
                .limit(SHOWN)
                .toList();
    }

    private Optional<Shortage> shortage() {
        long left = budget;
        for (int place = 0; place < deals.size(); place++) {
            Deal purchase = deals.get(place);
            if (purchase.isBoughtBy(company)) {
                left -= purchase.price;
                List<Deal> later = deals.subList(place + 1, deals.size());
                long inHand = left;
                int tooDear =
                        (int) later.stream().filter(deal -> deal.price > inHand).count();
                if (tooDear > 0 && tooDear >= OUT_OF_REACH * later.size()) {
                    return Optional.of(new Shortage(purchase.auction, purchase.at, left, tooDear, later.size()));
                }
            }
        }
        return Optional.empty();
    }

    /** The least for which the company could have had another's lot. */
    private long cost(Deal deal) {
        return deal.buyer == null ? deal.price : deal.price + rules.increment();
    }
}
