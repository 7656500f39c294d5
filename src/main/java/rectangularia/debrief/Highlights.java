package rectangularia.debrief;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.debrief.Highlight.Occasion;
import rectangularia.revenue.Revenue;

/** Finds the best {@link Highlight} of each kind in one game. */
final class Highlights {
    /** The least stake that is worth a highlight, as a share of the map's fares. */
    private static final double TRIFLE = 0.002;

    private static final double CLOSE = 0.01;

    private final Event.Start start;
    private final Settlement settled;
    private final Networks networks;
    private final List<SoldLot> sales;
    private final List<Result> results;
    private final List<Result> bestFirst;
    private final int end;

    Highlights(
            Event.Start start,
            Settlement settled,
            Networks networks,
            List<SoldLot> sales,
            List<Result> results,
            int end) {
        this.start = start;
        this.settled = settled;
        this.networks = networks;
        this.sales = sales;
        this.results = results;
        bestFirst =
                results.stream().sorted(Comparator.comparingInt(Result::rank)).toList();
        this.end = end;
    }

    List<Highlight> find() {
        Stream<Highlight> ofAWinner = bestFirst.get(1).rank() == 1
                ? Stream.empty()
                : Stream.of(turned(), closeFinish(), bargain()).flatMap(Optional::stream);
        return Stream.concat(
                        ofAWinner,
                        Stream.of(curse(), block(), biddingWar(), giant()).flatMap(Optional::stream))
                .toList();
    }

    private Optional<Highlight> turned() {
        int winner = bestFirst.get(0).company();
        double lead = bestFirst.get(0).profit() - bestFirst.get(1).profit();
        return largest(
                        sales.stream()
                                .filter(sale -> sale.buyer() == winner
                                        && sale.outbid() == bestFirst.get(1).company()
                                        && couldHaveBought(sale.outbid(), sale)),
                        this::gain)
                .flatMap(sale -> {
                    List<Result> other = ifSoldTo(sale.outbid(), sale);
                    double bestRival = other.stream()
                            .filter(result -> result.company() != sale.outbid())
                            .mapToDouble(Result::profit)
                            .max()
                            .orElseThrow();
                    double ahead = other.get(sale.outbid()).profit() - bestRival;
                    return of(Occasion.TURNED, Math.min(lead, ahead), sale, sale.outbid(), ahead);
                });
    }

    private Optional<Highlight> curse() {
        return largest(sales.stream().filter(sale -> sale.outbid() != SoldLot.NOBODY), sale -> -gain(sale))
                .flatMap(sale -> of(Occasion.CURSE, -gain(sale), sale, sale.outbid(), 0));
    }

    /** A block worked if the rival would have gained much by buying at that price, and finished behind the buyer. */
    private Optional<Highlight> block() {
        return largest(
                        sales.stream()
                                .filter(sale -> sale.cut() != SoldLot.NOBODY
                                        && gain(sale) <= -1
                                        && results.get(sale.buyer()).rank()
                                                < results.get(sale.cut()).rank()
                                        && couldHaveBought(sale.cut(), sale)),
                        SoldLot::price)
                .flatMap(sale -> {
                    double denied = ifSoldTo(sale.cut(), sale).get(sale.cut()).profit()
                            - results.get(sale.cut()).profit();
                    double worth = denied + (double) sale.price();
                    return of(Occasion.BLOCK, denied + gain(sale), sale, sale.cut(), worth);
                });
    }

    private Optional<Highlight> bargain() {
        return largest(
                        sales.stream()
                                .filter(sale -> sale.buyer() == bestFirst.get(0).company()),
                        this::gain)
                .flatMap(sale -> of(Occasion.BARGAIN, gain(sale), sale, SoldLot.NOBODY, 0));
    }

    private Optional<Highlight> biddingWar() {
        return largest(sales.stream().filter(sale -> sale.outbid() != SoldLot.NOBODY), SoldLot::bids)
                .filter(sale -> sale.bids() > 2 * results.size())
                .map(sale -> at(Occasion.BIDDING_WAR, sale.bids(), sale, sale.outbid(), sale.bids()));
    }

    private Optional<Highlight> closeFinish() {
        double lead = bestFirst.get(0).profit() - bestFirst.get(1).profit();
        double share = settled.shareOf(lead);
        // Beating a rival that bought nothing by little is no race.
        return share < CLOSE && bestFirst.get(1).spent() > 0 && bestFirst.get(0).spent() > 0
                ? Optional.of(atEnd(
                        Occasion.CLOSE_FINISH,
                        -share,
                        bestFirst.get(0),
                        bestFirst.get(1).company(),
                        lead))
                : Optional.empty();
    }

    private Optional<Highlight> giant() {
        Result largest = results.stream()
                .max(Comparator.comparingDouble(Result::annualRevenue))
                .orElseThrow();
        double share = settled.shareOf(settled.earnedBy(largest.company()));
        return share > 0 ? Optional.of(atEnd(Occasion.GIANT, share, largest, SoldLot.NOBODY, share)) : Optional.empty();
    }

    /** Whether the company could have bought this lot on top of all its other purchases. */
    private boolean couldHaveBought(int company, SoldLot sale) {
        return results.get(company).spent() + sale.price() <= start.budget() && networks.mayOwn(company, sale.lot());
    }

    private List<Result> ifSoldTo(int company, SoldLot sale) {
        Revenue revenue = settled.model()
                .price(settled.ownership().with(company, sale.lot().links()));
        return Result.ranking(
                results.size(),
                settled.years(),
                revenue::ofCompany,
                each -> results.get(each).spent()
                        + (each == company ? sale.price() : each == sale.buyer() ? -sale.price() : 0));
    }

    /** Empty if too little is at stake. */
    private Optional<Highlight> of(Occasion kind, double stake, SoldLot sale, int rival, double amount) {
        double weight = settled.shareOf(stake);
        return weight >= TRIFLE ? Optional.of(at(kind, weight, sale, rival, amount)) : Optional.empty();
    }

    private Highlight at(Occasion kind, double weight, SoldLot sale, int rival, double amount) {
        return new Highlight(
                kind,
                weight,
                sale.at(),
                sale.auction(),
                sale.buyer(),
                rival,
                Wording.lot(sale.lot(), start.map()),
                sale.price(),
                settled.earnedBy(sale.lot()),
                amount);
    }

    private Highlight atEnd(Occasion kind, double weight, Result of, int rival, double amount) {
        return new Highlight(kind, weight, end, 0, of.company(), rival, "", 0, 0, amount);
    }

    private double gain(SoldLot sale) {
        return settled.earnedBy(sale.lot()) - (double) sale.price();
    }

    /** Only the largest sale is examined, since each what-if prices the whole map. */
    private static Optional<SoldLot> largest(Stream<SoldLot> among, ToDoubleFunction<SoldLot> size) {
        return among.max(Comparator.comparingDouble(size));
    }
}
