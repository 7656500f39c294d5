package rectangularia.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rectangularia.auction.Event;
import rectangularia.auction.Labels;
import rectangularia.auction.RecordWriter;
import rectangularia.auction.RecordedPosition;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.protocol.PracticeScript;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.support.Seeds;

@Command(
        name = "practice",
        hidden = true,
        description = "Referee for the Python module rectangularia_practice, which runs this command itself.")
public final class PracticeCommand implements Callable<Integer> {
    private static final int FOULS_SHOWN = 10;
    private static final long GLANCE_NANOS = 200_000_000;

    @Option(names = "--script", paramLabel = "PID", description = "End when this process does.")
    @Nullable
    Long scriptPid;

    @Mixin
    Output output;

    private final BotOptions bots = new BotOptions();
    private final PracticeScript script = new PracticeScript(System.in, new FileOutputStream(FileDescriptor.out));
    private final Set<Integer> explained = new HashSet<>();
    private @Nullable PracticeTable table;
    private int fouls;

    /** What all games of one process share, so that the map is read and the rivals are built once. */
    private record PracticeTable(RailMap map, Rules rules, List<PlayableBot> rivals) {}

    @Override
    public Integer call() throws IOException {
        if (scriptPid != null) {
            ProcessHandle.of(scriptPid).ifPresent(PracticeCommand::endWith);
        }
        for (JsonNode request = script.nextRequest();
                !request.path("type").asText().equals("quit");
                request = script.nextRequest()) {
            try {
                serve(request);
            } catch (BadInputException | InvalidPathException wrong) {
                script.refuse(String.valueOf(wrong.getMessage()));
            } catch (NoSuchFileException missing) {
                script.refuse(missing.getFile() + ": there is no such file or folder.");
            } catch (IOException | UncheckedIOException e) {
                script.refuse("A file could not be read or written: " + e.getMessage());
            }
        }
        if (table != null) {
            BotFinder.parameterWarnings(table.rivals()).forEach(output::note);
        }
        return ExitCode.OK;
    }

    /** The end of the input tells the same, but not while rivals are thinking, or a forked child holds the pipe. */
    private static void endWith(ProcessHandle script) {
        Thread watch = new Thread(
                () -> {
                    while (script.isAlive()) {
                        LockSupport.parkNanos(GLANCE_NANOS);
                    }
                    System.exit(ExitCode.SOFTWARE);
                },
                "script-watch");
        watch.setDaemon(true);
        watch.start();
    }

    private void serve(JsonNode request) throws IOException {
        switch (request.path("type").asText()) {
            case "position" ->
                script.show(RecordedPosition.at(
                        Path.of(request.path("record").asText()),
                        request.path("at").asInt()));
            case "reset" -> play(request);
            default -> throw new BadInputException("This rectangularia.jar cannot do that. Download it again.");
        }
    }

    private PracticeTable setUp(JsonNode request) throws IOException {
        List<String> rivals =
                request.path("rivals").valueStream().map(JsonNode::asText).toList();
        Event.Start.checkCompanyCount(rivals.size() + 1);
        Rules rules;
        try {
            rules = Json.MAPPER
                    .readerFor(Rules.class)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(request.path("rules"));
        } catch (JsonProcessingException e) {
            throw new BadInputException("In the rules, " + Json.explain(e));
        }
        return new PracticeTable(
                MapOption.open(request.path("map").asText(), output), rules, bots.players(rivals, output));
    }

    private void play(JsonNode request) throws IOException {
        if (table == null) {
            table = setUp(request);
        }
        PracticeScript.ScriptCompany company = script.company();
        PlayableBot you = new InProcessBot(new BuiltInBot("you", "", () -> company));
        Match match = new Match(
                table.map(),
                table.rules(),
                request.hasNonNull("seed") ? request.path("seed").asLong() : Seeds.fresh(),
                Stream.concat(Stream.of(you), table.rivals().stream()).toList());
        List<String> labels = Labels.of(match.start().companies());
        Match.Outcome outcome;
        try (RecordWriter record = request.hasNonNull("save")
                ? new RecordWriter(
                        Files.newOutputStream(Path.of(request.path("save").asText())))
                : null) {
            outcome = match.play((event, state) -> {
                if (script.hasLeftItsGame()) {
                    throw new CancellationException();
                }
                if (record != null) {
                    record.write(event);
                }
                showFoul(event, labels);
            });
        } catch (CancellationException left) {
            return;
        }
        for (int rival = 1; rival < labels.size(); rival++) {
            if (outcome.reports().get(rival).droppedOut() && explained.add(rival)) {
                bots.explainDropout(labels.get(rival), outcome.reports().get(rival), output);
            }
        }
        company.tellTheEnd();
    }

    private void showFoul(Event event, List<String> labels) {
        if (event instanceof Event.Foul foul && fouls <= FOULS_SHOWN) {
            output.note(
                    fouls++ < FOULS_SHOWN
                            ? "foul by " + labels.get(foul.company()) + " (" + foul.reason() + "): " + foul.detail()
                            : "More fouls follow; info[\"fouls\"] has them all.");
        }
    }
}
