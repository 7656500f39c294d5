package rectangularia.cli;

import static rectangularia.support.Money.exact;

import java.util.Comparator;
import java.util.List;
import rectangularia.auction.Event;
import rectangularia.auction.Result;

/** A game's final ranking, for a terminal. */
final class RankingText {
    private RankingText() {}

    static String of(Event.End end, List<String> labels) {
        TextTable table = new TextTable(">Rank", "Company", ">Annual revenue", ">Spent", ">Profit");
        end.results().stream()
                .sorted(Comparator.comparingInt(Result::rank))
                .forEach(result -> table.row(
                        result.rank(),
                        labels.get(result.company()),
                        exact(result.annualRevenue()),
                        exact(result.spent()),
                        exact(result.profit())));
        return table
                + (end.unsold().isEmpty()
                        ? ""
                        : "\nUnsold links: " + end.unsold().size());
    }
}
