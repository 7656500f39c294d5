package rectangularia.server.replay;

import java.util.List;
import rectangularia.auction.Event;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;
import rectangularia.server.records.Summary.ClosedAuction;
import rectangularia.support.BadInputException;

/** A game as far as it is stored, without its bids. */
record Replay(RevenueModel model, int companies, int years, List<ClosedAuction> auctions) {

    RailMap map() {
        return model.map();
    }

    /** Who owns what once the record's first {@code at} events have happened. */
    Ownership ownershipAt(int at) {
        int[] owners = Ownership.allUnsold(map().links().size()).toArray();
        for (ClosedAuction auction : auctions) {
            Event.Award award = auction.award();
            if (award != null && auction.to() <= at) {
                owners[award.lot().first()] = award.company();
                owners[award.lot().last()] = award.company();
            }
        }
        return Ownership.of(owners);
    }

    /** What each company has paid once the record's first {@code at} events have happened. */
    Spending spendingAt(int at) {
        return Spending.of(
                companies,
                auctions.stream().filter(auction -> auction.to() <= at).toList());
    }

    /** @param gifts links that change hands for a what-if, each as {@code link:company}, with -1 for the state */
    Ownership ownershipAt(int at, List<String> gifts) {
        Ownership ownership = ownershipAt(at);
        for (String gift : gifts) {
            String[] parts = gift.split(":", -1);
            if (!gift.matches("\\d{1,5}:(-1|\\d{1,2})")
                    || Integer.parseInt(parts[0]) >= ownership.links()
                    || Integer.parseInt(parts[1]) >= companies) {
                throw new BadInputException("\"" + gift + "\" is not a link and a company of this game.");
            }
            ownership = ownership.with(Integer.parseInt(parts[1]), Integer.parseInt(parts[0]));
        }
        return ownership;
    }
}
