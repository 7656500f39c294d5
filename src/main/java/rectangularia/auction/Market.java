package rectangularia.auction;

import static rectangularia.support.Money.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;

/** What is for sale, who may buy it and at what price. Checking a bid takes constant time. */
final class Market {
    private final RailMap map;
    private final long budget;
    private final long increment;
    private final long[] minimums;
    private final long[] spent;
    /** For each company, the links that are parallel to one of its own. */
    private final BitSet[] barred;

    private Ownership ownership;
    private int unsoldCount;
    private BidBook book;
    private @Nullable List<Lot> lots;

    Market(Event.Start start) {
        map = start.map();
        budget = start.budget();
        increment = start.rules().increment();
        minimums = start.minimumBids().stream().mapToLong(Long::longValue).toArray();
        spent = new long[start.companies().size()];
        barred = start.companies().stream().map(company -> new BitSet()).toArray(BitSet[]::new);
        ownership = Ownership.allUnsold(minimums.length);
        unsoldCount = minimums.length;
        book = new BidBook(map);
    }

    void sell(Event.Award award) {
        spent[award.company()] += award.amount();
        ownership = ownership.with(award.company(), award.lot().links());
        for (int link : award.lot().links()) {
            map.parallels(link).forEach(barred[award.company()]::set);
            unsoldCount--;
        }
        book = new BidBook(map);
        if (lots != null) {
            lots = lots.stream().filter(this::isUnsold).toList();
        }
    }

    BidBook book() {
        return book;
    }

    Ownership ownership() {
        return ownership;
    }

    boolean isSoldOut() {
        return unsoldCount == 0;
    }

    List<Integer> unsoldLinks() {
        return IntStream.range(0, minimums.length)
                .filter(link -> !ownership.isSold(link))
                .boxed()
                .toList();
    }

    long spent(int company) {
        return spent[company];
    }

    long budgetLeft(int company) {
        return budget - spent[company];
    }

    /** Single links in order, then pairs by the town where they meet. */
    List<Lot> lots() {
        if (lots == null) {
            List<Lot> all = new ArrayList<>();
            unsoldLinks().forEach(link -> all.add(Lot.of(link)));
            for (int town = 0; town < map.towns().size(); town++) {
                addPairs(map.linksAt(town), all);
            }
            lots = Collections.unmodifiableList(all);
        }
        return lots;
    }

    private void addPairs(List<Integer> meeting, List<Lot> all) {
        for (int i = 0; i < meeting.size(); i++) {
            for (int j = i + 1; j < meeting.size(); j++) {
                Lot pair = Lot.of(meeting.get(i), meeting.get(j));
                if (isUnsold(pair) && sharedTowns(pair) == 1) {
                    all.add(pair);
                }
            }
        }
    }

    boolean mayOwn(int company, Lot lot) {
        return !barred[company].get(lot.first()) && !barred[company].get(lot.last());
    }

    long minimumBid(Lot lot) {
        return minimums[lot.first()] + (lot.isPair() ? minimums[lot.last()] : 0);
    }

    long leastLegalBid(Lot lot) {
        Event.Bid highest = book.highestOn(lot);
        return highest == null ? minimumBid(lot) : highest.amount() + increment;
    }

    /** Why the bid is illegal, or null if it is legal. */
    @Nullable
    String objection(int company, Lot lot, long amount) {
        String notALot = whyNotALot(lot);
        if (notALot != null) {
            return notALot;
        }
        if (!mayOwn(company, lot)) {
            int link = barred[company].get(lot.first()) ? lot.first() : lot.last();
            return "the company already owns a link parallel to " + map.linkName(link);
        }
        if (amount < leastLegalBid(lot)) {
            String basis = book.highestOn(lot) == null ? "its minimum" : exact(increment) + " above its highest bid";
            return lot.name(map) + " needs at least " + exact(leastLegalBid(lot)) + " (" + basis + "), not "
                    + exact(amount);
        }
        if (amount > budgetLeft(company)) {
            return exact(amount) + " for " + lot.name(map) + " is more than the " + exact(budgetLeft(company))
                    + " left in the budget";
        }
        return null;
    }

    private @Nullable String whyNotALot(Lot lot) {
        if (lot.first() < 0 || lot.last() >= minimums.length) {
            return "there is no link " + (lot.first() < 0 ? lot.first() : lot.last()) + "; links run from 0 to "
                    + (minimums.length - 1);
        }
        if (!isUnsold(lot)) {
            return map.linkName(ownership.isSold(lot.first()) ? lot.first() : lot.last()) + " is already sold";
        }
        if (lot.isPair() && sharedTowns(lot) != 1) {
            return lot.name(map) + " is not a lot: the links of a pair must share exactly one town";
        }
        return null;
    }

    private boolean isUnsold(Lot lot) {
        return !ownership.isSold(lot.first()) && !ownership.isSold(lot.last());
    }

    private int sharedTowns(Lot pair) {
        List<Link> links = map.links();
        return links.get(pair.first()).townsSharedWith(links.get(pair.last()));
    }
}
