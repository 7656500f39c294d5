package rectangularia.server.halls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.people.BiddingView;
import rectangularia.people.LiveBidding;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStatus;

/**
 * What every screen of a game with people is told. It holds no order, code or cookie.
 *
 * @param bidding null until the bidding is open, and while the bots get ready again
 */
record HallView(
        GameStatus status,
        HallOptions options,
        boolean fixedSeats,
        List<CompanyView> companies,
        @Nullable BiddingView bidding) {
    enum Holder {
        BOT,
        PERSON,
        NOBODY
    }

    record CompanyView(String label, int colour, Holder holder) {
        static CompanyView of(HallCompany chair) {
            Company company = chair.company();
            Holder holder = chair.isOpen() ? Holder.NOBODY : company.isForPerson() ? Holder.PERSON : Holder.BOT;
            return new CompanyView(company.label(), company.colour(), holder);
        }
    }

    static HallView of(StoredHall stored, LiveBidding bidding) {
        return new HallView(
                stored.game().status(),
                stored.options(),
                stored.fixedSeats(),
                stored.chairs().stream().map(CompanyView::of).toList(),
                bidding.view().orElse(null));
    }
}
