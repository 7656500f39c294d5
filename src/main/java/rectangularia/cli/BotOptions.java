package rectangularia.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rectangularia.auction.Labels;
import rectangularia.auction.Rules;
import rectangularia.hosting.BotFinder;
import rectangularia.hosting.HostedBot;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.SeatReport;
import rectangularia.hosting.process.Sandbox;
import rectangularia.support.BadInputException;

/** The flags with which an author looks into a bot. */
final class BotOptions {
    @Option(names = "--log", description = "Show what bots print, as they print it.")
    boolean log;

    @Option(names = "--no-sandbox", description = "Let bots use your files and the network.")
    boolean noSandbox;

    @Option(names = "--new-processes", description = "Start every bot anew for every game, which is slower.")
    boolean newProcesses;

    @Option(
            names = "--debug",
            arity = "0..1",
            fallbackValue = "5005",
            paramLabel = "PORT",
            description = "Turn off the time limits and the sandbox, and show logs. The first Java bot waits for a"
                    + " debugger on this port (default: ${FALLBACK-VALUE}).")
    @Nullable
    Integer debugPort;

    Rules limit(Rules rules) {
        return debugPort == null ? rules : untimed(rules);
    }

    /** Their processes end with the game, and spend no time on getting fit for another. */
    List<PlayableBot> playersOfOneGame(List<String> names, Output output) {
        return players(names, output).stream()
                .map(player -> player instanceof HostedBot hosted ? hosted.waitingIn(null) : player)
                .toList();
    }

    static Rules untimed(Rules rules) {
        return rules.withTimeLimits(0, 0).withGameSeconds(0).withLinkSeconds(0);
    }

    static void checkPort(@Nullable Integer debugPort) {
        if (debugPort != null && (debugPort < 1 || debugPort > 65_535)) {
            throw new BadInputException("The debugger's port must be from 1 to 65535.");
        }
    }

    List<PlayableBot> players(List<String> names, Output output) {
        checkPort(debugPort);
        List<PlayableBot> players = new ArrayList<>(BotFinder.named(names, this::sandbox, output::note));
        output.warnAtTheEnd(() -> BotFinder.parameterWarnings(players));
        List<String> labels = Labels.of(players.stream().map(PlayableBot::name).toList());
        Integer port = debugPort;
        for (int company = 0; company < players.size(); company++) {
            if (!(players.get(company) instanceof HostedBot hosted)) {
                continue;
            }
            String label = labels.get(company);
            HostedBot player =
                    log || debugPort != null ? hosted.echoingTo(line -> output.note(label + "| " + line)) : hosted;
            if (newProcesses) {
                player = player.waitingIn(null);
            }
            if (log && !hosted.built().output().isEmpty()) {
                hosted.built().output().lines().forEach(line -> output.note(label + " build| " + line));
            }
            if (port != null && player.isJava()) {
                output.note(label + " waits for a debugger to attach to 127.0.0.1:" + port + ".");
                player = player.waitingForDebugger(port);
                port = null;
            }
            players.set(company, player);
        }
        return players;
    }

    /** Shows why a bot left a game, unless its whole log has been shown already. */
    void explainDropout(String label, SeatReport report, Output output) {
        if (report.droppedOut() && !report.log().isBlank() && !log && debugPort == null) {
            output.note(label + " was put out of the game. Its log ends:");
            report.endOfLog().lines().forEach(line -> output.note(label + "| " + line));
        }
    }

    private Sandbox sandbox() {
        return sandbox(noSandbox, debugPort);
    }

    static Sandbox sandbox(boolean noSandbox, @Nullable Integer debugPort) {
        return noSandbox || debugPort != null
                ? Sandbox.none("of " + (noSandbox ? "--no-sandbox" : "--debug"))
                : Sandbox.detect();
    }
}
