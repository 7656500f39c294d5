package rectangularia.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.auction.Event;
import rectangularia.auction.Labels;
import rectangularia.auction.Rules;
import rectangularia.hosting.LightBots;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.SeatReport;
import rectangularia.network.RailMap;
import rectangularia.support.Seeds;

@Command(name = "play", description = "Play one game and print its ranking.", sortOptions = false)
public final class PlayCommand extends GameCommand {
    @Mixin
    MapOption map;

    @Option(
            names = {"-p", "--players"},
            required = true,
            arity = "1..*",
            paramLabel = "BOT",
            description = "2 to 16 bots, each a built-in name or a path. One may repeat.")
    List<String> players;

    @Option(
            names = {"-s", "--seed"},
            paramLabel = "SEED",
            description = "Makes the game repeatable (default: a new one).")
    @Nullable
    Long seed;

    @Mixin
    RuleOptions rules;

    public PlayCommand(Screen screen) {
        super(screen);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Event.Start.checkCompanyCount(players.size());
        RailMap played = map.open(output);
        Rules limited = bots.limit(rules.rules(output));
        LightBots light = new LightBots(bots.playersOfOneGame(players, output), List.of(played), limited);
        Match match = new Match(played, limited, seed == null ? Seeds.fresh() : seed, light.fitted());
        List<String> labels = Labels.of(match.start().companies());
        if (seed == null) {
            output.note("seed: " + match.start().seed());
        }
        return playAndReport(match, labels, outcome -> {
            List<SeatReport> reports = outcome.reports();
            IntStream.range(0, reports.size()).forEach(company -> light.hear(company, 0, reports.get(company)));
            light.remember();
        });
    }
}
