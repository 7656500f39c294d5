package rectangularia.debrief;

import static rectangularia.debrief.Observation.NOWHERE;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import rectangularia.auction.Event;

/** Takes each {@link Measure} of a game's companies. */
final class Observations {
    /** A game with fewer sales is too short to tell early buying from late. */
    private static final int LEAST_SALES = 5;

    private final Event.Start start;
    private final Settlement settled;
    private final List<SoldLot> sales;
    private final int end;

    /** @param end how many events the game has */
    Observations(Event.Start start, Settlement settled, List<SoldLot> sales, int end) {
        this.start = start;
        this.settled = settled;
        this.sales = sales;
        this.end = end;
    }

    Figures of(int company, BiddingStyle style) {
        Map<Measure, Observation> found = new EnumMap<>(Measure.class);
        List<SoldLot> own = those(sales, sale -> sale.buyer() == company);
        double links = sum(own, SoldLot::links);
        found.put(Measure.LINKS, new Observation(links / start.map().links().size(), end, end));
        if (start.budget() > 0) {
            int last = own.isEmpty() ? end : own.get(own.size() - 1).at();
            found.put(Measure.BUDGET, new Observation(sum(own, SoldLot::price) / (double) start.budget(), last, end));
        }
        if (!sales.isEmpty()) {
            found.put(Measure.DRIVES_UP, share(sales, sale -> sale.outbid() == company, SoldLot::price));
            found.put(Measure.TAKES_PART, style.takesPart(sales.size()));
        }
        style.raise().ifPresent(raise -> found.put(Measure.RAISE, raise));
        style.lowBids().ifPresent(low -> found.put(Measure.LOW_BIDS, low));
        if (!own.isEmpty()) {
            addPrices(own, found);
            addLots(own, found);
            addTimes(own, found);
        }
        return Figures.of(found);
    }

    private void addPrices(List<SoldLot> own, Map<Measure, Observation> found) {
        if (sum(own, SoldLot::minimum) > 0) {
            found.put(Measure.OVER_MINIMUM, priceAgainst(own, SoldLot::minimum));
        }
        if (sum(own, this::earned) > 0) {
            found.put(Measure.OVER_EARNINGS, priceAgainst(own, this::earned));
        }
    }

    /**
     * The total paid over the yardstick's total. Examples come from the dearer half of the lots, since cheap ones show
     * little.
     */
    private static Observation priceAgainst(List<SoldLot> own, ToDoubleFunction<SoldLot> yardstick) {
        List<SoldLot> examples = own.stream()
                .sorted(Comparator.comparingLong(SoldLot::price).reversed())
                .limit((own.size() + 1) / 2)
                .sorted(Comparator.comparingDouble(sale -> (double) sale.price() / (1 + yardstick.applyAsDouble(sale))))
                .toList();
        return new Observation(
                sum(own, SoldLot::price) / sum(own, yardstick),
                examples.get(examples.size() - 1).at(),
                examples.get(0).at());
    }

    private void addLots(List<SoldLot> own, Map<Measure, Observation> found) {
        ToDoubleFunction<SoldLot> loss = sale -> (double) sale.price() - earned(sale);
        Predicate<SoldLot> cuts = sale -> sale.cut() != SoldLot.NOBODY;
        found.put(Measure.PAIRS, share(own, sale -> sale.lot().isPair(), SoldLot::price));
        found.put(Measure.CUTS, share(own, cuts, loss));
        found.put(Measure.BLOCKS, share(own, cuts.and(sale -> loss.applyAsDouble(sale) >= 1), loss));
        List<SoldLot> later = own.subList(1, own.size());
        if (!later.isEmpty()) {
            Observation joined = share(later, SoldLot::joins, SoldLot::at);
            double byChance = sum(later, SoldLot::joinChance) / later.size();
            found.put(Measure.JOINED, joined);
            found.put(Measure.JOINED_BEYOND_CHANCE, new Observation(joined.value() - byChance, NOWHERE, NOWHERE));
        }
    }

    private void addTimes(List<SoldLot> own, Map<Measure, Observation> found) {
        if (sales.size() < LEAST_SALES) {
            return;
        }
        found.put(Measure.TIMING, halfway(own, sale -> 1));
        found.put(Measure.HALF_SPENT, halfway(own, SoldLot::price));
    }

    /** How far into the game the company reaches half of its total. */
    private Observation halfway(List<SoldLot> own, ToDoubleFunction<SoldLot> part) {
        double left = sum(own, part) / 2;
        int place = 0;
        while (place < own.size() - 1 && (left -= part.applyAsDouble(own.get(place))) > 0) {
            place++;
        }
        SoldLot sale = own.get(place);
        return new Observation((double) sale.auction() / sales.size(), sale.at(), sale.at());
    }

    /**
     * The share of the sales that are of this kind. The examples are the highest by {@code shows}, in and outside it.
     */
    private static Observation share(List<SoldLot> all, Predicate<SoldLot> kind, ToDoubleFunction<SoldLot> shows) {
        List<SoldLot> matching = those(all, kind);
        return new Observation(
                (double) matching.size() / all.size(), best(matching, shows), best(those(all, kind.negate()), shows));
    }

    private static int best(List<SoldLot> among, ToDoubleFunction<SoldLot> shows) {
        return among.stream()
                .max(Comparator.comparingDouble(shows))
                .map(SoldLot::at)
                .orElse(NOWHERE);
    }

    private double earned(SoldLot sale) {
        return settled.earnedBy(sale.lot());
    }

    private static List<SoldLot> those(List<SoldLot> all, Predicate<SoldLot> kind) {
        return all.stream().filter(kind).toList();
    }

    private static double sum(List<SoldLot> all, ToDoubleFunction<SoldLot> part) {
        double sum = 0;
        for (SoldLot sale : all) {
            sum += part.applyAsDouble(sale);
        }
        return sum;
    }
}
