package rectangularia.cli;

import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rectangularia.auction.Prices;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReader;
import rectangularia.support.Money;

@Command(name = "check", description = "Read a map, and print its errors, or its warnings and figures.")
final class MapCheckCommand implements Runnable {
    @Parameters(paramLabel = "MAP", description = "A folder, a zip or a sample map's name.")
    String map;

    @Mixin
    Output output;

    record MapFigures(
            String name, int towns, int links, double tenYearRevenue, List<Long> minimumBids, List<String> warnings) {}

    @Override
    public void run() {
        print(MapReader.open(map), output);
    }

    static void print(CheckedMap checked, Output output) {
        checked.warnings().forEach(warning -> output.note("warning: " + warning));
        RailMap map = checked.map();
        MapFigures report = new MapFigures(
                map.name(),
                map.towns().size(),
                map.links().size(),
                10 * map.annualFares(),
                Prices.minimumBids(map, Rules.DEFAULT),
                checked.warnings());
        output.result(report, () -> table(report));
    }

    private static String table(MapFigures report) {
        TextTable table = new TextTable("Map", ">" + report.name());
        table.row("Towns", Money.exact(report.towns()));
        table.row("Links", Money.exact(report.links()));
        table.row("Ten-year revenue", Money.exact(report.tenYearRevenue()));
        table.row("Lowest minimum bid", Money.exact(Collections.min(report.minimumBids())));
        table.row("Highest minimum bid", Money.exact(Collections.max(report.minimumBids())));
        table.row("Warnings", report.warnings().size());
        return table.toString();
    }
}
