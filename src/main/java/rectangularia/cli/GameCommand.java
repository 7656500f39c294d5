package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.auction.Event;
import rectangularia.auction.RecordWriter;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.SeatReport;

/** A command that plays one game, and prints, saves or shows it. */
public abstract class GameCommand implements Callable<Integer> {
    private static final int FOULS_SHOWN = 20;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the game's record.")
    @Nullable
    Path save;

    @Option(names = "--gui", description = "Open the game in a browser afterwards, until Ctrl-C.")
    boolean gui;

    @Mixin
    BotOptions bots;

    @Mixin
    Output output;

    private final Screen screen;
    private int fouls;

    /** Where {@code --gui} shows a game. It is the server's part, which commands know nothing of. */
    @FunctionalInterface
    public interface Screen {
        void show(Path record, Match.Outcome outcome, Consumer<String> notes) throws IOException, InterruptedException;
    }

    GameCommand(Screen screen) {
        this.screen = screen;
    }

    /**
     * @param afterwards runs before {@code --gui} shows the game, which lasts until Ctrl-C
     * @return the exit status
     */
    int playAndReport(Match match, List<String> labels, Consumer<Match.Outcome> afterwards)
            throws IOException, InterruptedException {
        Path record = save;
        if (gui && record == null) {
            record = Files.createTempFile("rectangularia", ".jsonl");
            record.toFile().deleteOnExit();
        }
        Match.Outcome outcome = play(match, labels, record);
        for (int company = 0; company < labels.size(); company++) {
            String label = labels.get(company);
            SeatReport report = outcome.reports().get(company);
            report.conduct().changedBids().ifPresent(changes -> output.note(label + " had " + changes + "."));
            bots.explainDropout(label, report, output);
        }
        List<String> marked = IntStream.range(0, labels.size())
                .mapToObj(company ->
                        labels.get(company) + (outcome.reports().get(company).droppedOut() ? " (dropped out)" : ""))
                .toList();
        output.result(outcome.end(), () -> RankingText.of(outcome.end(), marked));
        afterwards.accept(outcome);
        if (gui && record != null) {
            screen.show(record, outcome, output::note);
        }
        return ExitCode.OK;
    }

    private Match.Outcome play(Match match, List<String> labels, @Nullable Path file) throws IOException {
        boolean quiet = !bots.log && bots.debugPort == null;
        try (RecordWriter record = file == null ? null : new RecordWriter(Files.newOutputStream(file));
                TerminalBar bar = new TerminalBar(
                        "Links sold", match.start().map().links().size(), quiet)) {
            return match.play((event, state) -> {
                if (record != null) {
                    record.write(event);
                }
                if (event instanceof Event.Award award) {
                    bar.advance(award.lot().links().length);
                }
                showFoul(event, labels);
            });
        }
    }

    private void showFoul(Event event, List<String> labels) {
        if (!(event instanceof Event.Foul foul)) {
            return;
        }
        if (++fouls <= FOULS_SHOWN) {
            output.note("foul by " + labels.get(foul.company()) + " (" + foul.reason() + "): " + foul.detail());
        } else if (fouls == FOULS_SHOWN + 1) {
            output.note("More fouls follow; --save keeps them all.");
        }
    }
}
