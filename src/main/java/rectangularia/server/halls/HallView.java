package rectangularia.server.halls;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.people.BiddingView;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStatus;

/**
 * What every screen of a game with people is told. It holds no order, code or cookie, and no list of names, which would
 * be most of each frame in a full hall.
 *
 * @param joined how many people play
 * @param peopleVersion changes whenever the host's list of people does
 * @param pastSales those that a branch begins with, while it waits to start; otherwise empty
 * @param bidding null until the bidding is open, and while the bots get ready again
 */
record HallView(
        GameStatus status,
        HallOptions options,
        boolean fixedSeats,
        List<CompanyView> companies,
        int joined,
        int peopleVersion,
        List<Event.Award> pastSales,
        @Nullable BiddingView bidding) {
    enum Holder {
        BOT,
        PERSON,
        NOBODY
    }

    record CompanyView(String label, int colour, Holder holder, int people) {
        static CompanyView of(Company company, int people) {
            Holder holder = !company.isForPerson() ? Holder.BOT : people == 0 ? Holder.NOBODY : Holder.PERSON;
            return new CompanyView(company.label(), company.colour(), holder, people);
        }
    }

    static HallView of(StoredHall stored, List<Event.Award> pastSales) {
        HallRoster roster = stored.roster();
        List<Company> companies = stored.game().companies();
        return new HallView(
                stored.game().status(),
                stored.options(),
                stored.fixedSeats(),
                IntStream.range(0, companies.size())
                        .mapToObj(company -> CompanyView.of(
                                companies.get(company), roster.teamOf(company).size()))
                        .toList(),
                roster.players(),
                ListedPerson.of(stored).hashCode(),
                stored.game().status() == GameStatus.QUEUED ? pastSales : List.of(),
                null);
    }

    HallView with(@Nullable BiddingView now) {
        return new HallView(status, options, fixedSeats, companies, joined, peopleVersion, pastSales, now);
    }
}
