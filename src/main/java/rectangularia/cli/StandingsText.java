package rectangularia.cli;

import java.util.List;
import java.util.Locale;
import rectangularia.support.Money;
import rectangularia.tournament.Standing;

/** A tournament's standings, for a terminal. */
final class StandingsText {
    private StandingsText() {}

    static String of(List<Standing> standings) {
        TextTable table = new TextTable(
                ">#",
                "Player",
                ">Games",
                ">Wins",
                ">Mean rank",
                ">Scaled",
                "95% interval",
                ">Mean profit",
                ">Share",
                ">Fouls",
                ">Dropouts",
                ">CPU s");
        for (Standing line : standings) {
            Standing.Interval interval = line.interval();
            table.row(
                    line.place(),
                    line.player() + (line.dropouts() > 0 ? " !" : "") + (line.closeToNext() ? " ~" : ""),
                    line.games(),
                    decimal(line.wins(), 1),
                    decimal(line.meanRank(), 2),
                    decimal(line.scaledRank(), 3),
                    interval == null ? "" : decimal(interval.low(), 3) + " to " + decimal(interval.high(), 3),
                    Money.exact(line.meanProfit()),
                    decimal(100 * line.profitShare(), 1) + "%",
                    line.fouls(),
                    line.dropouts(),
                    decimal(line.cpuSeconds(), 1));
        }
        boolean anyClose = standings.stream().anyMatch(Standing::closeToNext);
        boolean anyDropout = standings.stream().anyMatch(line -> line.dropouts() > 0);
        return table
                + (anyDropout ? "\n! was put out of a game, and kept the rank that its links gave it." : "")
                + (anyClose ? "\n~ cannot be told apart from the next; add maps or games." : "");
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
