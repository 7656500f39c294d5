package rectangularia.people;

import org.jspecify.annotations.Nullable;
import rectangularia.auction.Lot;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;

/** Prices lots for people's hints. That can be slow, so it is kept apart from the lock that the game needs. */
final class Appraiser {
    private @Nullable Scenario now;

    synchronized double annualGain(RevenueModel model, Ownership owners, int company, Lot lot) {
        if (now == null || !now.ownership().equals(owners)) {
            now = model.scenario(owners);
        }
        return now.ifOwned(company, lot.links()).ofCompany(company)
                - now.revenue().ofCompany(company);
    }
}
