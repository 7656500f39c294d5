package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rectangularia.auction.Event;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;
import rectangularia.support.Seeds;
import rectangularia.tournament.comparison.Finding;
import rectangularia.tournament.comparison.LocalComparison;
import rectangularia.tournament.comparison.PairSetting;
import rectangularia.tournament.comparison.PlayedPair;

@Command(
        name = "compare",
        description = "Play two bots in the same games until it is clear which is better.",
        customSynopsis = "rectangularia compare NEW OLD [OPTIONS]",
        sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    private static final int MAX_PAIRS = 2_000;
    private static final int PAIRS_BETWEEN_NOTES = 10;

    record ComparisonResult(
            Finding.Conclusion verdict,
            long seed,
            int pairs,
            double difference,
            Finding.@Nullable Bounds interval,
            List<SavedPair> furthestApart) {}

    record SavedPair(String map, double newProfit, double oldProfit, String newRecord, String oldRecord) {}

    @Parameters(index = "0", paramLabel = "NEW", description = "A path or a built-in name.")
    String newer;

    @Parameters(index = "1", paramLabel = "OLD", description = "The bot to measure it against.")
    String older;

    @Option(
            names = {"-m", "--maps"},
            arity = "1..*",
            paramLabel = "MAP",
            description = "Folders, zips or sample maps' names (default: five small samples).")
    @Nullable
    List<String> maps;

    @Option(
            names = {"-p", "--players"},
            arity = "1..*",
            paramLabel = "BOT",
            description = "The rivals in every game (default: three built-in bots, drawn for each pair of games).")
    List<String> rivals = new ArrayList<>();

    @Option(
            names = "--games",
            paramLabel = "N",
            description = "The most games for each of the two (default: ${DEFAULT-VALUE}).")
    int games = 200;

    @Option(
            names = {"-s", "--seed"},
            paramLabel = "SEED",
            description = "Makes the comparison repeatable (default: a new one).")
    @Nullable
    Long seed;

    @Option(
            names = "--save",
            paramLabel = "FOLDER",
            description = "Where the records of the games that differ most go (default: a temporary folder).")
    @Nullable
    Path records;

    @Mixin
    RuleOptions rules;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (games < 1 || games > MAX_PAIRS) {
            throw new BadInputException("--games must be from 1 to " + Money.exact(MAX_PAIRS) + ".");
        }
        if (!rivals.isEmpty()) {
            Event.Start.checkCompanyCount(rivals.size() + 1);
        }
        LocalComparison comparison = prepare();
        output.note("Up to " + games + " pairs of games, seed " + comparison.seed());
        Finding finding = comparison.play(games, soFar -> {
            if (!soFar.settled() && soFar.pairs() < games && soFar.pairs() % PAIRS_BETWEEN_NOTES == 0) {
                output.note("Not clear yet after " + soFar.pairs() + " pairs.");
            }
        });
        List<SavedPair> saved = finding.furthestApart().stream()
                .map(pair -> saved(pair, comparison))
                .toList();
        if (records == null && saved.isEmpty()) {
            Files.delete(comparison.folder());
        }
        output.result(
                new ComparisonResult(
                        finding.verdict(),
                        comparison.seed(),
                        finding.pairs(),
                        finding.difference(),
                        finding.interval(),
                        saved),
                () -> TextTable.printable(text(finding, saved)));
        return ExitCode.OK;
    }

    private LocalComparison prepare() throws IOException {
        List<String> names =
                Stream.concat(Stream.of(newer, older), rivals.stream()).toList();
        List<PlayableBot> bots = new BotOptions().players(names, output);
        Map<String, PlayableBot> found = new HashMap<>();
        for (int place = 0; place < names.size(); place++) {
            found.put(names.get(place), bots.get(place));
        }
        return new LocalComparison(
                bots.get(0),
                bots.get(1),
                maps == null
                        ? PairSetting.USUAL_MAPS.stream()
                                .map(sample -> MapOption.open(sample, output))
                                .toList()
                        : maps.stream()
                                .distinct()
                                .map(map -> MapOption.open(map, output))
                                .toList(),
                rivals,
                name -> found.computeIfAbsent(
                        name, builtIn -> BotFinder.named(List.of(builtIn)).get(0)),
                rules.rules(output),
                seed == null ? Seeds.fresh() : seed,
                records == null ? Files.createTempDirectory("compare-") : Files.createDirectories(records));
    }

    private static SavedPair saved(PlayedPair pair, LocalComparison comparison) {
        return new SavedPair(
                pair.mapName(),
                pair.newer().profit(),
                pair.older().profit(),
                comparison.newRecord(pair.setting()).toString(),
                comparison.oldRecord(pair.setting()).toString());
    }

    private String text(Finding finding, List<SavedPair> saved) {
        List<String> lines = new ArrayList<>(List.of(finding.headline(newer, older)));
        lines.addAll(finding.explanation(newer));
        TextTable sides = new TextTable("Bot", ">Profit, of the fares", ">Mean rank", ">Wins");
        addSide(sides, newer, finding.newer());
        addSide(sides, older, finding.older());
        lines.addAll(List.of("", sides.toString()));
        if (!saved.isEmpty()) {
            TextTable apart = new TextTable("Map", "Bot", ">Profit", "Record");
            for (SavedPair pair : saved) {
                apart.row(pair.map, newer, Money.exact(pair.newProfit), pair.newRecord);
                apart.row("", older, Money.exact(pair.oldProfit), pair.oldRecord);
            }
            lines.addAll(List.of(
                    "",
                    "The games that differ most. To watch one, import its record on a server's Games page.",
                    apart.toString()));
        }
        return String.join("\n", lines).replace(System.lineSeparator(), "\n");
    }

    private static void addSide(TextTable table, String name, Finding.Showing side) {
        table.row(name, side.meanProfitPercent(), String.format(Locale.ROOT, "%.2f", side.meanRank()), side.wins());
    }
}
