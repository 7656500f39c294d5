package rectangularia.debrief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.Lot;
import rectangularia.revenue.RevenueModel;

/** Hears a game's events, as it is played or from its record, and keeps what a debrief needs. */
public final class GameStudy {
    private static final double TIE = 1e-12;

    /** A rival that gave up below this share of the price did not set it. */
    private static final double NEAR_THE_PRICE = 2.0 / 3;

    private final Event.Start start;
    private final Networks networks;
    private final List<BiddingStyle> styles;
    private final List<SoldLot> sales = new ArrayList<>();
    private final int[] droppedOutAt;
    private int events = 1;
    private OpenBidding bidding = new OpenBidding(0);
    private Event.@Nullable End end;

    private static final class OpenBidding {
        final int auction;
        int bids;
        int leader = SoldLot.NOBODY;
        double leadPerKm;
        int outbid = SoldLot.NOBODY;
        double outbidPerKm;

        OpenBidding(int auction) {
            this.auction = auction;
        }
    }

    public GameStudy(Event.Start start) {
        this.start = start;
        droppedOutAt = new int[start.companies().size()];
        networks = new Networks(start.map());
        styles = Stream.generate(BiddingStyle::new)
                .limit(start.companies().size())
                .toList();
    }

    /** Takes each event after the start. */
    public void hear(Event event) {
        events++;
        if (event instanceof Event.Bid bid) {
            hearBid(bid);
        } else if (event instanceof Event.Auction auction) {
            bidding = new OpenBidding(auction.number());
        } else if (event instanceof Event.Award award) {
            hearAward(award);
        } else if (event instanceof Event.Foul foul && foul.out() == Event.Foul.Out.GAME) {
            droppedOutAt[foul.company()] = events;
        } else if (event instanceof Event.End last) {
            end = last;
        }
    }

    /** Empty until it has heard the end. */
    public Optional<GameFacts> facts() {
        return Optional.ofNullable(end).map(this::factsAt);
    }

    private GameFacts factsAt(Event.End last) {
        RevenueModel model = new RevenueModel(start.map(), start.rules().switchPenalty());
        Settlement settled = new Settlement(model, start.rules().years(), networks.ownership());
        Observations observations = new Observations(start, settled, sales, events);
        List<GameFacts.CompanyFacts> companies = IntStream.range(0, styles.size())
                .mapToObj(company -> new GameFacts.CompanyFacts(
                        last.results().get(company).rank(),
                        droppedOutAt[company],
                        Purchases.of(company, sales),
                        observations.of(company, styles.get(company))))
                .toList();
        List<Event.Award> awards = sales.stream()
                .map(sale -> new Event.Award(sale.buyer(), sale.lot(), sale.price(), false))
                .toList();
        return new GameFacts(
                last.note() != null,
                companies,
                AuctionOutcome.of(settled, awards),
                new Highlights(start, settled, networks, sales, last.results(), events).find());
    }

    private void hearBid(Event.Bid bid) {
        BiddingStyle style = styles.get(bid.company());
        style.bid(bidding.auction, events);
        bidding.bids++;
        double perKm = (double) bid.amount() / bid.lot().km(start.map());
        if (bidding.leader != SoldLot.NOBODY && perKm * (1 - TIE) <= bidding.leadPerKm) {
            if (perKm < bidding.leadPerKm * (1 - TIE)) {
                style.stayedBelow(events);
            }
            return;
        }
        if (bidding.leader != SoldLot.NOBODY && bidding.leader != bid.company()) {
            // A bid at a lot's minimum has no step of the bidder's choosing.
            if (bidding.leadPerKm > 0 && bid.amount() > minimumOf(bid.lot())) {
                style.raised(perKm / bidding.leadPerKm - 1, events);
            }
            bidding.outbid = bidding.leader;
            bidding.outbidPerKm = bidding.leadPerKm;
        }
        bidding.leader = bid.company();
        bidding.leadPerKm = perKm;
    }

    private void hearAward(Event.Award award) {
        int buyer = award.company();
        Lot lot = award.lot();
        boolean contested = bidding.leader == buyer
                && bidding.outbidPerKm >= NEAR_THE_PRICE * bidding.leadPerKm
                && award.amount() > minimumOf(lot);
        sales.add(new SoldLot(
                bidding.auction,
                events,
                buyer,
                lot,
                award.amount(),
                minimumOf(lot),
                bidding.bids,
                contested ? bidding.outbid : SoldLot.NOBODY,
                networks.rivalCutBy(buyer, lot),
                networks.joins(buyer, lot),
                networks.joinChance(buyer, lot)));
        networks.sell(buyer, lot);
    }

    private long minimumOf(Lot lot) {
        List<Long> minimums = start.minimumBids();
        return minimums.get(lot.first()) + (lot.isPair() ? minimums.get(lot.last()) : 0);
    }
}
