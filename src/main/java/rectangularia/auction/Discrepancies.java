package rectangularia.auction;

import static rectangularia.support.Money.exact;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Says in words how a recorded event differs from the referee's. */
final class Discrepancies {
    /** Sums of fares may be added up in another order by another release. */
    private static final double RELATIVE_ERROR = 1e-9;

    private static final int MAX_END_NOTE = 2000;

    private Discrepancies() {}

    static Optional<String> inPrices(Event.Start start) {
        Event.Start right = Event.Start.of(start.map(), start.rules(), start.seed(), start.companies());
        if (start.budget() != right.budget()) {
            return Optional.of("the budget is " + exact(right.budget()) + ", not " + exact(start.budget()));
        }
        if (start.minimumBids().size() != right.minimumBids().size()) {
            return Optional.of("it needs one minimum bid for each link");
        }
        for (int link = 0; link < right.minimumBids().size(); link++) {
            long minimum = right.minimumBids().get(link);
            if (start.minimumBids().get(link) != minimum) {
                return Optional.of("the minimum bid of " + start.map().linkName(link) + " is " + exact(minimum));
            }
        }
        return Optional.empty();
    }

    static Optional<String> between(Event right, Event recorded, Event.Start start) {
        if (right.equals(recorded)) {
            return Optional.empty();
        }
        if (right instanceof Event.Award award) {
            return Optional.of(
                    "the auction is closed, and awards " + award.lot().name(start.map()) + " to "
                            + company(award.company(), start) + " for " + exact(award.amount())
                            + (award.capped() ? ", capped" : ", not capped"));
        }
        if (right instanceof Event.Auction auction) {
            return Optional.of(
                    "auction " + auction.number() + " opens here, and the seed gives it the order " + auction.order());
        }
        if (right instanceof Event.End end) {
            return recorded instanceof Event.End other ? inEnd(end, other, start) : Optional.of("the game ends here");
        }
        if (mover(right) != mover(recorded)) {
            return Optional.of("it is the turn of " + company(mover(right), start));
        }
        if (right instanceof Event.Foul foul) {
            return Optional.of(
                    recorded instanceof Event.Foul
                            ? "the foul should be " + foul.reason() + ", with a detail of at most 500 characters"
                            : "the bid is illegal: " + foul.detail());
        }
        return Optional.of(inMove(right, recorded));
    }

    private static String inMove(Event right, Event recorded) {
        if (right instanceof Event.Pass pass && pass.declined() != null) {
            return "the auction is brisk, and the bid is taken as a pass because "
                    + (pass.declined().belowLead()
                            ? "the company has made three below the leading price"
                            : "the budget does not reach 1% above the leading price");
        }
        if (right instanceof Event.Bid bid
                && !(recorded instanceof Event.Bid other
                        && other.amount() == bid.amount()
                        && Objects.equals(other.offered(), bid.offered()))) {
            return bid.offered() == null
                    ? "the bid of " + exact(bid.amount()) + " stands as it was made"
                    : "the auction is brisk, so the bid is raised to " + exact(bid.amount());
        }
        return "a note is at most 200 characters of well-formed text";
    }

    static String company(int company, Event.Start start) {
        return "company " + company + " (" + start.companies().get(company) + ")";
    }

    private static int mover(Event turn) {
        if (turn instanceof Event.Bid bid) {
            return bid.company();
        }
        return turn instanceof Event.Foul foul ? foul.company() : ((Event.Pass) turn).company();
    }

    private static Optional<String> inEnd(Event.End right, Event.End recorded, Event.Start start) {
        String note = recorded.note();
        if (note != null && (note.isEmpty() || note.length() > MAX_END_NOTE || note.indexOf('\0') >= 0)) {
            return Optional.of("its note is 1 to " + MAX_END_NOTE + " characters of text");
        }
        if (!right.unsold().equals(recorded.unsold())) {
            return Optional.of("the unsold links are " + right.unsold());
        }
        List<Result> results = recorded.results();
        if (results.size() != right.results().size()) {
            return Optional.of("it needs one result for each company");
        }
        double[] profits = results.stream().mapToDouble(Result::profit).toArray();
        for (Result result : right.results()) {
            Result given = results.get(result.company());
            if (!agrees(result, given, start.rules().years())) {
                return Optional.of(company(result.company(), start) + " earns " + exact(result.annualRevenue())
                        + " a year and spent " + exact(result.spent()) + ", for a profit of " + exact(result.profit()));
            }
        }
        return right.results().stream()
                .filter(result ->
                        results.get(result.company()).rank() != Result.rank(profits[result.company()], profits))
                .findFirst()
                .map(result -> company(result.company(), start) + " has rank " + result.rank());
    }

    private static boolean agrees(Result right, Result given, int years) {
        double slack = RELATIVE_ERROR * Math.max(1, right.annualRevenue());
        return given.company() == right.company()
                && given.spent() == right.spent()
                && Math.abs(given.annualRevenue() - right.annualRevenue()) <= slack
                && Math.abs(given.profit() - right.profit()) <= years * slack + Math.ulp(right.profit());
    }
}
