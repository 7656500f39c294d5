package rectangularia.server.halls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.people.Floor;
import rectangularia.people.FloorView;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameStatus;

/**
 * What every screen of a game with people is told. It holds no order, code or cookie.
 *
 * @param floor null until the bidding is open, and while the bots get ready again
 */
record HallView(
        GameStatus status,
        HallOptions options,
        boolean fixedSeats,
        List<ChairView> companies,
        @Nullable FloorView floor) {
    enum Holder {
        BOT,
        PERSON,
        NOBODY
    }

    record ChairView(String label, int colour, Holder holder) {
        static ChairView of(Chair chair) {
            Company company = chair.company();
            Holder holder = chair.isOpen() ? Holder.NOBODY : company.isForPerson() ? Holder.PERSON : Holder.BOT;
            return new ChairView(company.label(), company.colour(), holder);
        }
    }

    static HallView of(Gathering gathering, Floor floor) {
        return new HallView(
                gathering.game().status(),
                gathering.options(),
                gathering.fixedSeats(),
                gathering.chairs().stream().map(ChairView::of).toList(),
                floor.view().orElse(null));
    }
}
