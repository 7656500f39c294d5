package rectangularia.debrief;

import rectangularia.auction.Lot;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Travel;

/** Who owns and earns what at the end of a game. Amounts are over the game's years. */
record Settlement(RevenueModel model, int years, Ownership ownership, Travel travel) {
    Settlement(RevenueModel model, int years, Ownership ownership) {
        this(model, years, ownership, Travel.under(ownership, model));
    }

    RailMap map() {
        return model.map();
    }

    double fares() {
        return years * map().annualFares();
    }

    double earnedBy(Lot lot) {
        Revenue revenue = travel.revenue();
        return years * (revenue.ofLink(lot.first()) + (lot.isPair() ? revenue.ofLink(lot.last()) : 0));
    }

    double earnedBy(int company) {
        return years * travel.revenue().ofCompany(company);
    }

    /** The amount as a share of all fares, or 0 on a map with none. */
    double shareOf(double lira) {
        return fares() == 0 ? 0 : lira / fares();
    }
}
