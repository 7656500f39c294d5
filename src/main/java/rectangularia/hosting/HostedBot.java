package rectangularia.hosting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.BotLimits;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.protocol.HostedSeat;

/**
 * A bot that runs in a process of its own for each game.
 *
 * @param isJava whether it implements a Java interface, rather than speaking the protocol itself
 * @param echo hears each line of its log as it is written
 */
public record HostedBot(
        String name,
        String version,
        boolean isJava,
        Launch launch,
        Sandbox sandbox,
        @Nullable Consumer<String> echo) implements PlayableBot {

    @Override
    public Seat takeSeat(Rules rules) {
        BotLog log = new BotLog(echo);
        try {
            Conversation bot = new Conversation(launch, sandbox, log, BotLimits.LINE_BYTES);
            return new HostedSeat(bot, log, rules, isJava, launch.folder().toString());
        } catch (IOException e) {
            throw new UncheckedIOException("The bot " + name + " could not be started: " + e.getMessage(), e);
        }
    }

    public HostedBot echoingTo(Consumer<String> lines) {
        return new HostedBot(name, version, isJava, launch, sandbox, lines);
    }

    /** A Java bot that waits for a debugger on this port of the loopback address. The sandbox must be off. */
    public HostedBot waitingForDebugger(int port) {
        List<String> command = new ArrayList<>(launch.command());
        command.add(1, "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,quiet=y,address=127.0.0.1:" + port);
        Launch debugged = new Launch(command, launch.folder(), launch.readable(), launch.environment());
        return new HostedBot(name, version, isJava, debugged, sandbox, echo);
    }
}
