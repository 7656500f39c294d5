package rectangularia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.hosting.TestBots.python;
import static rectangularia.hosting.TestBots.write;
import static rectangularia.testing.TestCommands.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMStartEvent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.auction.Event;
import rectangularia.auction.Past;
import rectangularia.support.Json;
import rectangularia.testing.Needs;
import rectangularia.testing.TestCommands.Run;

class BotAskCommandTest {
    private static final String MOODY = "src/test/resources/bots/moody/";
    private static final String OTHER_WAY = "gone another way";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"java", "python"})
    void aBotWithMemoryAndDiceRepeatsEveryMoveOfABriskGameWhateverIsWithheld(String language) throws IOException {
        Needs.program("python3");
        String bot = MOODY + language;
        Path record = play("-m", "grid", "--brisk-after", 0, "-t", 0, "-p", "random", bot, "nibbler");
        List<Event> own = events(record).stream()
                .filter(event -> Past.moverOf(event) == 1)
                .toList();
        assertThat(own)
                .anyMatch(event -> event instanceof Event.Bid bid && bid.offered() != null)
                .anyMatch(event -> event instanceof Event.Pass pass && pass.declined() != null)
                .anyMatch(event -> event instanceof Event.Foul foul && foul.reason() == Event.Foul.Reason.ERROR)
                .anyMatch(event -> event instanceof Event.Foul foul && foul.reason() == Event.Foul.Reason.ILLEGAL_BID);
        int at = last(record, event -> event instanceof Event.Bid bid && bid.company() == 1 && bid.offered() != null);
        Event.Bid played = (Event.Bid) events(record).get(at);
        Path withheld = Files.writeString(
                folder.resolve("withheld.jsonl"),
                Files.readString(record)
                        .replaceAll(",\"note\":\"[^\"]*\"", "")
                        .replaceAll("\"detail\":\"[^\"]*moody[^\"]*\"", "\"detail\":\"(withheld)\""));

        Run asked = run("bot", "ask", bot, withheld, "--at", at, "--json");

        JsonNode reply = Json.read(asked.out(), JsonNode.class);
        assertThat(reply.get("type").asText()).isEqualTo("bid");
        assertThat(reply.get("links").toString()).isEqualTo(Json.write(played.lot()));
        assertThat(reply.get("amount").asLong()).isEqualTo(played.offered());
        assertThat(reply.get("note").asText()).isEqualTo(played.note());
        assertThat(asked.err()).contains("raised from").doesNotContain(OTHER_WAY);
        assertThat(asked.err().lines().filter(line -> line.startsWith(language + "| ")))
                .containsExactly(language + "| " + reply.get("note").asText().replace("turn", "asked") + " ₤");
    }

    @Test
    void builtInBotsRepeatTheirGamesAndAnotherSaysWhereItLeftTheRecord() throws IOException {
        List<String> bots = List.of("random", "builder", "tycoon");
        Path record = play("-m", "hub", "--brisk-after", 0, "-p", bots.get(0), bots.get(1), bots.get(2));
        for (int company = 0; company < bots.size(); company++) {
            int own = company;
            Run asked =
                    run("bot", "ask", bots.get(own), record, "--at", last(record, event -> Past.moverOf(event) == own));
            assertThat(asked.out()).contains("Played:   the same").doesNotContain(OTHER_WAY);
        }

        int bid = last(record, event -> event instanceof Event.Bid made && made.company() == 0);
        assertThat(run("bot", "ask", "frugal", record, "--at", bid).out())
                .contains("frugal, as random, at auction", "Played:   a bid of", OTHER_WAY, "first at auction 1, turn");

        int beforeAward = last(record, Event.Award.class::isInstance) - 1;
        assertThat(run("bot", "ask", "nibbler", record, "--at", beforeAward).out())
                .contains("Its move: a pass", "It was not asked");
    }

    @Test
    void aBotGetsItsParametersAndTheLogOfAGameNamesTheEventToAskAbout() {
        String bot = write(folder.resolve("mine"), "bot.py", python("log(start['params'])")) + "@share=0.6";
        Path record = folder.resolve("game.jsonl");
        String log = run("play", "-m", "example", "-s", 1, "-p", bot, "frugal", "--log", "--save", record)
                .err();
        String at = log.replaceFirst("(?s).*?\\[arena] auction \\d, turn \\d \\(event (\\d+)\\).*", "$1");

        assertThat(run("bot", "ask", bot, record, "--at", at).out()).contains("| {'share': '0.6'}", "the same");
    }

    @Test
    void aBranchsBotIsNotAskedInItsPast() throws IOException {
        Path original = play("-m", "hub", "-p", "frugal", "builder");
        Path branch = folder.resolve("branch.jsonl");
        run("branch", original, "--auction", 3, "-p", "random", "builder", "--save", branch);
        int at = last(branch, event -> Past.moverOf(event) == 0);

        assertThat(run("bot", "ask", "random", branch, "--at", at, "--branch", 3)
                        .out())
                .contains("the same")
                .doesNotContain(OTHER_WAY);
        assertThat(run("bot", "ask", "random", branch, "--at", at).out()).contains(OTHER_WAY);
        Run early = run("bot", "ask", "random", branch, "--at", 2, "--branch", 3);
        assertThat(early.status()).isEqualTo(2);
        assertThat(early.err()).contains("branches from");
    }

    @Test
    void anEventThatIsNoTurnIsRefusedWithTheNearestThatAre() throws IOException {
        Path record = play("-m", "hub", "-p", "frugal", "builder");
        int end = events(record).size() - 1;
        int lastTurn = last(record, event -> Past.moverOf(event) >= 0);
        int award = last(record, event -> event instanceof Event.Auction) - 1;
        Map.of(
                        -3,
                        "no event -3: events count from 0. The nearest turn is event 2 \\(",
                        0,
                        "it is the start. The nearest turn is event 2 \\(",
                        1,
                        "it opens auction 1. The nearest turn is event 2 \\(",
                        award,
                        "an award. The nearest turns are events " + (award - 1) + " \\(\\w+\\) and " + (award + 2),
                        end,
                        "it is the end. The nearest turn is event " + lastTurn,
                        Integer.MAX_VALUE,
                        "last is " + end + ". The nearest turn is event " + lastTurn)
                .forEach((at, message) -> {
                    Run asked = run("bot", "ask", "frugal", record, "--at=" + at);
                    assertThat(asked.status()).isEqualTo(2);
                    assertThat(asked.err()).containsPattern(message);
                });
    }

    @Test
    void aRecordMayStopAfterTheTurnButMayNotBeWrongBeforeIt() throws IOException {
        Path record = play("-m", "hub", "-p", "frugal", "builder");
        int at = last(record, event -> event instanceof Event.Bid bid && bid.company() == 1);
        String upToTurn = String.join("\n", Files.readAllLines(record).subList(0, at + 1));

        Files.writeString(record, upToTurn + "\n{\"type\":\"bi");
        assertThat(run("bot", "ask", "builder", record, "--at", at).out()).contains("the same");

        Files.writeString(record, upToTurn.replace("\"number\":2,", "\"number\":7,"));
        Run wrong = run("bot", "ask", "builder", record, "--at", at);
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).containsPattern("Event \\d+ \\(line \\d+\\) is wrong");
    }

    @Test
    void aBotThatDoesNotGetThatFarSaysWhereItLeft() throws IOException {
        Path record = play("-m", "hub", "-p", "frugal", "builder");
        int at = last(record, event -> Past.moverOf(event) == 0);
        Path bot = write(folder.resolve("mine"), "bot.py", python("log('last words'); sys.exit(3)"));

        Run asked = run("bot", "ask", bot, record, "--at", at, "--json");

        assertThat(asked.status()).isEqualTo(1);
        assertThat(asked.out()).contains("\"error\"", "did not get that far", "status 3");
        assertThat(asked.err()).contains("mine| last words");
    }

    @Test
    void aDebuggerFindsTheBotSuspendedJustBeforeTheTurn() throws Exception {
        String bot = MOODY + "java";
        Path record = play("-m", "hub", "-t", 0, "-p", bot, "frugal");
        int at = last(record, event -> Past.moverOf(event) == 0);
        long earlier = events(record).subList(0, at).stream()
                .filter(event -> Past.moverOf(event) == 0)
                .count();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            port = free.getLocalPort();
        }
        CompletableFuture<Run> asked =
                CompletableFuture.supplyAsync(() -> run("bot", "ask", bot, record, "--at", at, "--debug", port));

        VirtualMachine jvm =
                await().atMost(Duration.ofSeconds(90)).ignoreExceptions().until(() -> attach(port), Objects::nonNull);
        try {
            EventSet started = jvm.eventQueue().remove(90_000);
            assertThat(started).singleElement().isInstanceOf(VMStartEvent.class);
            ReferenceType moody = jvm.classesByName("Moody").get(0);
            jvm.eventRequestManager()
                    .createBreakpointRequest(moody.methodsByName("turn").get(0).location())
                    .enable();
            started.resume();
            BreakpointEvent stop = (BreakpointEvent)
                    jvm.eventQueue().remove(90_000).eventIterator().next();
            IntegerValue turns =
                    (IntegerValue) stop.thread().frame(0).thisObject().getValue(moody.fieldByName("turns"));
            assertThat(turns.longValue()).isEqualTo(earlier);
        } finally {
            jvm.dispose();
        }
        assertThat(asked)
                .succeedsWithin(Duration.ofSeconds(90))
                .extracting(Run::out)
                .asString()
                .contains("the same");
    }

    private static VirtualMachine attach(int port) throws Exception {
        AttachingConnector socket = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(connector -> connector.name().endsWith("SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = socket.defaultArguments();
        Objects.requireNonNull(arguments.get("hostname")).setValue("127.0.0.1");
        Objects.requireNonNull(arguments.get("port")).setValue(String.valueOf(port));
        return socket.attach(arguments);
    }

    private Path play(Object... words) {
        Path record = folder.resolve("game.jsonl");
        Run game = run(Stream.concat(Stream.of("play", "-s", 1, "--save", record), Stream.of(words))
                .toArray());
        assertThat(game.status()).as(game.err()).isZero();
        return record;
    }

    private static List<Event> events(Path record) throws IOException {
        return Files.readAllLines(record).stream()
                .map(line -> Json.read(line, Event.class))
                .toList();
    }

    private static int last(Path record, Predicate<Event> wanted) throws IOException {
        List<Event> events = events(record);
        return IntStream.range(0, events.size())
                .filter(at -> wanted.test(events.get(at)))
                .max()
                .orElseThrow();
    }
}
