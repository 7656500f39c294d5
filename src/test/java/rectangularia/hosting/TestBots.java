package rectangularia.hosting;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import rectangularia.auction.Event;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.SeatReport;
import rectangularia.hosting.process.Sandbox;
import rectangularia.network.RailMap;
import rectangularia.testing.Needs;
import rectangularia.testing.TestMaps;

/** Bots written in a few lines each, and games to try them in. */
public final class TestBots {
    static final Sandbox NO_SANDBOX = Sandbox.none("this is a test");
    static final Path CACHE = Path.of("target", "test-bot-cache");

    /** Opens each auction at the minimum of the first unsold link. Its note counts its turns. */
    private static final String PYTHON = """
            import json, os, socket, subprocess, sys, threading, time
            def log(*words): print(*words, file=sys.stderr)
            def burn(seconds):
                until = time.thread_time() + seconds
                while time.thread_time() < until: pass
            start = json.loads(input())
            print('{"type":"ready"}', flush=True)
            turn, sold, opened = 0, set(), False
            for line in sys.stdin:
                message = json.loads(line)
                if message["type"] == "end":
                    log("the end")
                    continue
                turn += 1
                for event in message["events"]:
                    opened = event["type"] == "bid" or opened and event["type"] != "auction"
                    if event["type"] == "award": sold.update(event["links"])
                link = min(set(range(len(start["minimumBids"]))) - sold)
                bid = {"type": "bid", "links": [link], "amount": start["minimumBids"][link], "note": str(turn)}
                reply = json.dumps({"type": "pass"} if opened else bid)
                if turn == 2:
            %s
                print(reply, flush=True)
            """;

    private TestBots() {}

    /** A game that the bot under test played as company 0. */
    record Played(List<Event> events, Match.Outcome outcome) {
        List<Event.Foul> fouls() {
            return events.stream()
                    .filter(Event.Foul.class::isInstance)
                    .map(Event.Foul.class::cast)
                    .toList();
        }

        /** Each as, say, {@code TIME/GAME}. */
        List<String> verdicts() {
            return fouls().stream()
                    .map(foul -> foul.reason() + "/" + foul.out())
                    .toList();
        }

        String detail() {
            return fouls().get(0).detail();
        }

        SeatReport report() {
            return outcome.reports().get(0);
        }

        String log() {
            return report().log();
        }
    }

    public static Sandbox sandbox() {
        Needs.that(Sandbox.detect().works(), "a working bubblewrap");
        return Sandbox.detect();
    }

    static Sandbox sandboxIf(boolean wanted) {
        return wanted ? sandbox() : NO_SANDBOX;
    }

    /** The source of a Python bot that behaves, except that it runs these lines before its second reply. */
    public static String python(String secondTurn) {
        Needs.program("python3");
        return PYTHON.formatted(secondTurn.indent(8));
    }

    /** A Java bot with this body of {@code turn}, in which {@code turn} counts from 1. It passes if that ends. */
    public static String java(String turn) {
        return """
                import rectangularia.auction.*;
                public class MyBot implements Bot {
                    int turn;
                    public Move turn(GameView game) {
                        turn++;
                        %s
                        return Move.pass();
                    }
                }""".formatted(turn);
    }

    /** Writes files, given as a path and a text in turn. */
    public static Path write(Path folder, String... pathsAndTexts) {
        try {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                Path file = folder.resolve(pathsAndTexts[i]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndTexts[i + 1]);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static HostedBot load(Path bot) {
        return load(bot, Sandbox.detect());
    }

    static HostedBot load(Path bot, Sandbox sandbox) {
        try {
            return new BotHost(CACHE, sandbox).load(bot);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static PlayableBot builtIn(String name) {
        return BotFinder.named(List.of(name)).get(0);
    }

    static Rules limit(double turnSeconds) {
        return Rules.DEFAULT.withTimeLimits(turnSeconds, Rules.DEFAULT.readySeconds());
    }

    static Played play(PlayableBot bot, Rules rules) {
        return play(TestMaps.example(), rules, bot, builtIn("frugal"));
    }

    static Played play(RailMap map, Rules rules, PlayableBot... players) {
        List<Event> events = new ArrayList<>();
        Match.Outcome outcome = new Match(map, rules, 7, List.of(players)).play((event, state) -> events.add(event));
        return new Played(events, outcome);
    }
}
