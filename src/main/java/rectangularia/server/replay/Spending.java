package rectangularia.server.replay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.server.records.Summary.ClosedAuction;

/** What each company has paid for its awards. Immutable. */
final class Spending {
    private final long[] spent;

    private Spending(long[] spent) {
        this.spent = spent;
    }

    static Spending of(int companies, List<ClosedAuction> auctions) {
        Spending spending = new Spending(new long[companies]);
        for (ClosedAuction auction : auctions) {
            spending = spending.plus(auction);
        }
        return spending;
    }

    Spending plus(ClosedAuction auction) {
        Event.Award award = auction.award();
        if (award == null) {
            return this;
        }
        long[] more = spent.clone();
        more[award.company()] += award.amount();
        return new Spending(more);
    }

    /** The ranking, in company order, if the game ended with this spending and the given annual revenue. */
    List<Result> ranking(int years, IntToDoubleFunction revenue) {
        return Result.ranking(spent.length, years, revenue, company -> spent[company]);
    }
}
