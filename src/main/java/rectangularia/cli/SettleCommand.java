package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.auction.Rules;
import rectangularia.network.RailMap;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.support.TextDecoder;

@Command(name = "settle", description = "Print a year's revenue under a given ownership.", sortOptions = false)
public final class SettleCommand implements Callable<Integer> {
    private static final String STATE = "-";

    @Mixin
    MapOption mapOption;

    @Option(
            names = "--owners",
            required = true,
            paramLabel = "FILE",
            description = "One company name a line, in link order, with - for the state.")
    Path ownersFile;

    @Option(
            names = "--switch-penalty",
            paramLabel = "KM",
            description = "What a change of company costs a traveller (default: ${DEFAULT-VALUE}).")
    double switchPenalty = Rules.DEFAULT.switchPenalty();

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        RailMap map = mapOption.open(output);
        List<String> owners = readOwners(map.links().size());
        List<String> companies = new ArrayList<>(
                owners.stream().distinct().filter(name -> !name.equals(STATE)).toList());
        // The state is not in the list, so its index is -1, which is Ownership.STATE.
        Ownership ownership =
                Ownership.of(owners.stream().mapToInt(companies::indexOf).toArray());
        Revenue revenue = new RevenueModel(map, switchPenalty).price(ownership);

        Map<String, Double> annual = new LinkedHashMap<>();
        companies.forEach(name -> annual.put(name, revenue.ofCompany(companies.indexOf(name))));
        annual.put(STATE, revenue.ofCompany(Ownership.STATE));
        output.result(Map.of("annualRevenue", annual), () -> table(annual));
        return ExitCode.OK;
    }

    private List<String> readOwners(int links) throws IOException {
        List<String> owners = TextDecoder.decode(Files.readAllBytes(ownersFile))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (owners.size() != links) {
            throw new BadInputException(ownersFile + " names " + owners.size() + " owners, but the map has " + links
                    + " links. Give one line for each link, with - for the state.");
        }
        return owners;
    }

    private static String table(Map<String, Double> annual) {
        TextTable table = new TextTable("Owner", ">Annual revenue");
        annual.forEach((name, lira) -> table.row(name.equals(STATE) ? "the state" : name, Money.exact(lira)));
        return table.toString();
    }
}
