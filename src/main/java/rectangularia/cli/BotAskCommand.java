package rectangularia.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rectangularia.auction.Event;
import rectangularia.auction.Labels;
import rectangularia.auction.Move;
import rectangularia.auction.RecordedTurn;
import rectangularia.auction.RetakenTurn;
import rectangularia.auction.Rules;
import rectangularia.auction.TurnNumber;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.HostedBot;
import rectangularia.hosting.LightBots;
import rectangularia.hosting.match.Inquiry;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;
import rectangularia.support.Futures;

@Command(
        name = "ask",
        description = "Take a bot through a record as one company, and print its move on one turn. Exits with 1 if it"
                + " does not get that far.",
        sortOptions = false)
final class BotAskCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "BOT", description = "A path, or a built-in bot's name.")
    String name;

    @Parameters(
            index = "1",
            paramLabel = "RECORD",
            description = "A record, plain or gzipped. It may be of an unfinished game.")
    Path record;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "N",
            description = "The turn's event, counting from 0. The game's page and play --log show it.")
    int at;

    @Option(
            names = "--branch",
            paramLabel = "AUCTION",
            description = "The record is of a branch, whose bots were first asked in this auction.")
    @Nullable
    Integer branch;

    @Option(names = "--untimed", description = "Turn off the record's time limits.")
    boolean untimed;

    @Option(names = "--log", description = "Show what the bot prints on its earlier turns too.")
    boolean log;

    @Option(names = "--no-sandbox", description = "Let the bot use your files and the network.")
    boolean noSandbox;

    @Option(
            names = "--debug",
            arity = "0..1",
            fallbackValue = "5005",
            paramLabel = "PORT",
            description = "Turn off the time limits and the sandbox, and wait just before the turn: a Java bot for a"
                    + " debugger on this port (default: ${FALLBACK-VALUE}), any other for Enter.")
    @Nullable
    Integer debugPort;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        BotOptions.checkPort(debugPort);
        if (branch != null && branch < 1) {
            throw new BadInputException("Auctions are numbered from 1, so there is no auction " + branch + ".");
        }
        // The record is skimmed while the bot is built.
        FutureTask<RecordedTurn> search = new FutureTask<>(() -> RecordedTurn.find(source(), at));
        new Thread(search, "skim").start();
        PlayableBot bot = BotFinder.named(List.of(name), () -> BotOptions.sandbox(noSandbox, debugPort), output::note)
                .get(0);
        output.warnAtTheEnd(() -> BotFinder.parameterWarnings(List.of(bot)));
        RecordedTurn question = Futures.resultOf(search);
        Inquiry inquiry =
                bot instanceof HostedBot hosted ? askHosted(hosted, question) : ask(bot, question, turn -> {});
        return report(bot.name(), question, inquiry);
    }

    /** The record is read twice, which a pipe does not allow. */
    private IOSupplier<InputStream> source() throws IOException {
        if (Files.isRegularFile(record)) {
            return () -> Files.newInputStream(record);
        }
        byte[] piped = Files.readAllBytes(record);
        return () -> new ByteArrayInputStream(piped);
    }

    private Inquiry askHosted(HostedBot found, RecordedTurn question) throws IOException {
        Rules rules = question.start().rules();
        HostedBot fitted = (HostedBot)
                new LightBots(List.of(found), List.of(question.start().map()), rules)
                        .fitted()
                        .get(0);
        HostedBot bot = log ? fitted.echoingTo(line -> output.note(found.name() + "| " + line)) : fitted;
        if (debugPort == null) {
            return ask(bot, question, turn -> {});
        }
        if (!bot.isJava()) {
            return ask(bot, question, turn -> awaitEnter(bot, turn));
        }
        try (LateDebugger debugger = new LateDebugger(debugPort)) {
            return ask(bot.waitingForDebugger(debugger.jvmPort()), question, turn -> {
                output.note(bot.name() + " waits before " + turn + " for a debugger to attach to 127.0.0.1:" + debugPort
                        + ".");
                debugger.awaitDebugger();
            });
        }
    }

    private void awaitEnter(HostedBot bot, TurnNumber turn) {
        String process = ProcessHandle.current()
                .descendants()
                .filter(each -> each.info().command().orElse("").matches("(?i).*python[^/\\\\]*"))
                .findFirst()
                .map(python -> "process " + python.pid())
                .orElse("its process");
        output.note(bot.name() + " waits before " + turn + ". Attach a debugger to " + process + ", then press Enter.");
        try {
            int key;
            do {
                key = System.in.read();
            } while (key >= 0 && key != '\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Inquiry ask(PlayableBot bot, RecordedTurn question, Consumer<TurnNumber> beforeTurn) throws IOException {
        Rules rules = question.start().rules();
        Rules limits = untimed || debugPort != null ? BotOptions.untimed(rules) : rules;
        return Inquiry.of(bot, limits, question, branch == null ? 0 : branch, beforeTurn);
    }

    private int report(String bot, RecordedTurn question, Inquiry inquiry) {
        RetakenTurn turn = inquiry.turn();
        List<String> printed =
                inquiry.log().lines().map(line -> bot + "| " + line).toList();
        if (turn == null) {
            inquiry.remarks().forEach(output::note);
            printed.forEach(output::note);
            if (output.json) {
                output.result(reply("error", "detail", inquiry.remarks().get(0)), () -> "");
            }
            return ExitCode.SOFTWARE;
        }
        RailMap map = question.start().map();
        String company = Labels.of(question.start().companies()).get(question.company());
        List<String> lines = new ArrayList<>();
        lines.add(bot + (bot.equals(company) ? "" : ", as " + company + ",") + " at " + turn.number());
        lines.addAll(printed);
        lines.add("Its move: " + withNote(turn.outcome(), map));
        lines.add("Played:   " + (turn.outcome().equals(turn.played()) ? "the same" : withNote(turn.played(), map)));
        lines.addAll(inquiry.remarks());
        if (output.json) {
            lines.forEach(output::note);
        }
        output.result(
                reply(turn), () -> lines.stream().map(TextTable::printable).collect(Collectors.joining("\n")));
        return ExitCode.OK;
    }

    private static String withNote(Event turn, RailMap map) {
        String note = turn instanceof Event.Bid bid ? bid.note() : null;
        return Inquiry.describe(turn, map) + (note == null ? "" : " \"" + note + "\"");
    }

    /** As the protocol has it, before the auctioneer and the referee. */
    private static Map<String, Object> reply(RetakenTurn turn) {
        if (turn.move() instanceof Move.Bid bid) {
            Map<String, Object> reply = reply("bid", "links", bid.lot());
            reply.put("amount", bid.amount());
            String note = bid.note();
            if (note != null) {
                reply.put("note", note);
            }
            return reply;
        }
        return turn.outcome() instanceof Event.Foul foul
                ? reply("error", "detail", foul.detail())
                : Map.of("type", "pass");
    }

    private static Map<String, Object> reply(String type, String field, Object value) {
        Map<String, Object> reply = new LinkedHashMap<>();
        reply.put("type", type);
        reply.put(field, value);
        return reply;
    }
}
