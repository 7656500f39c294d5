package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.auction.Rules;
import rectangularia.hosting.HostedBot;
import rectangularia.hosting.LightBots;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;
import rectangularia.support.Spreadsheet;
import rectangularia.tournament.LineUps;
import rectangularia.tournament.LocalTournament;
import rectangularia.tournament.Schedule;
import rectangularia.tournament.Standing;
import rectangularia.tournament.Tally;
import rectangularia.tournament.WorstCase;

@Command(name = "tournament", description = "Play many games and print the standings.", sortOptions = false)
public final class TournamentCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    /** The fields that the server's answer has too. */
    record FinalStandings(
            String status,
            long seed,
            int gamesFinished,
            int gamesFailed,
            int gamesTotal,
            List<String> maps,
            List<String> players,
            List<Standing> standings) {}

    @Option(
            names = {"-m", "--maps"},
            required = true,
            arity = "1..*",
            paramLabel = "MAP",
            description = "Folders, zips or sample maps' names.")
    List<String> maps;

    @Option(
            names = {"-p", "--players"},
            required = true,
            arity = "1..*",
            paramLabel = "BOT",
            description = "Built-in names or paths.")
    List<String> players;

    @Option(names = "--games", required = true, paramLabel = "N", description = "Games for each map and line-up.")
    int games;

    @Option(
            names = {"-s", "--seed"},
            paramLabel = "SEED",
            description = "Makes the tournament repeatable (default: a new one).")
    @Nullable
    Long seed;

    @Option(names = "--leave-one-out", description = "One line-up for each player, which leaves that player out.")
    boolean leaveOneOut;

    @Option(
            names = "--together",
            description = "Everyone in every game: the default, or in addition to --leave-one-out.")
    boolean together;

    @Option(names = "--tables", paramLabel = "K", description = "Balanced line-ups of K players.")
    @Nullable
    Integer tableSize;

    @Option(names = "--threads", paramLabel = "N", description = "Games at once (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--save", paramLabel = "FOLDER", description = "Write every game's record there.")
    @Nullable
    Path records;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the standings as CSV.")
    @Nullable
    Path csv;

    @Mixin
    RuleOptions rules;

    @Mixin
    BotOptions bots;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ".");
        }
        long usedSeed = seed == null ? Seeds.fresh() : seed;
        Schedule schedule = new Schedule(
                maps.size(), players.size(), lineUps(), tableSize == null ? 0 : tableSize, games, usedSeed);
        List<RailMap> played =
                maps.stream().map(map -> MapOption.open(map, output)).toList();
        List<PlayableBot> found = bots.players(players, output);
        Rules limited = bots.limit(rules.rules(output));
        LightBots light = new LightBots(found, played, limited);
        LocalTournament tournament = new LocalTournament(
                schedule, played, light.fitted(), limited, records == null ? null : Files.createDirectories(records));
        if (csv != null) {
            // A path that cannot be written should fail now, and not after hours of play.
            Files.newOutputStream(csv, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                    .close();
        }
        int total = tournament.schedule().size();
        output.note(total + " games, seed " + usedSeed);
        WorstCase.of(
                        tournament.schedule(),
                        tournament.maps().stream()
                                .map(map -> map.links().size())
                                .toList(),
                        player -> tournament.players().get(player) instanceof HostedBot,
                        tournament.rules(),
                        Math.min(gamesAtOnce(), Runtime.getRuntime().availableProcessors()))
                .ifPresent(worst -> output.note(worst.sentence("--link-time")));

        Tally tally = play(tournament, light);
        light.remember();
        List<Standing> standings = tally.standings();
        List<String> mapNames = tournament.maps().stream().map(RailMap::name).toList();
        output.result(
                new FinalStandings(
                        "FINISHED",
                        usedSeed,
                        tally.games(),
                        total - tally.games(),
                        total,
                        mapNames,
                        tournament.labels(),
                        standings),
                () -> StandingsText.of(standings));
        if (tally.games() < total) {
            output.note((total - tally.games()) + " of " + total + " games failed. The standings leave them out.");
        }
        if (csv != null) {
            Files.writeString(
                    csv,
                    Spreadsheet.csv(
                            Standing.CSV_HEADER,
                            standings.stream().map(Standing::csvRow).toList()));
        }
        return tally.games() == total ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private LineUps lineUps() {
        if (tableSize != null && (leaveOneOut || together)) {
            throw new BadInputException("--tables cannot go with --leave-one-out or --together.");
        }
        if (leaveOneOut) {
            return together ? LineUps.TOGETHER_AND_LEAVE_ONE_OUT : LineUps.LEAVE_ONE_OUT;
        }
        return tableSize == null ? LineUps.TOGETHER : LineUps.BALANCED;
    }

    private Tally play(LocalTournament tournament, LightBots light) throws InterruptedException {
        List<String> labels = tournament.labels();
        Set<Integer> explained = new HashSet<>();
        PaceNotes pace = new PaceNotes(tournament.schedule().size(), gamesAtOnce(), System::nanoTime);
        try (TerminalBar bar = new TerminalBar("Games", tournament.schedule().size(), true)) {
            return tournament.play(gamesAtOnce(), (fixture, reports, failure) -> {
                IntStream.range(0, reports.size())
                        .forEach(company ->
                                light.hear(fixture.players().get(company), fixture.map(), reports.get(company)));
                if (failure != null) {
                    output.note("Game " + (fixture.slot() + 1) + " (seed " + fixture.seed() + ") failed: " + failure);
                }
                for (int company = 0; company < reports.size(); company++) {
                    int player = fixture.players().get(company);
                    // Once for each player, since a bot that crashes in one game tends to in all.
                    if (reports.get(company).droppedOut() && explained.add(player)) {
                        bots.explainDropout(labels.get(player), reports.get(company), output);
                    }
                }
                pace.afterGame().ifPresent(output::note);
                bar.advance(1);
            });
        }
    }

    private int gamesAtOnce() {
        return bots.debugPort == null ? threads : 1;
    }
}
