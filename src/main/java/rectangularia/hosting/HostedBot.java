package rectangularia.hosting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Rules;
import rectangularia.hosting.build.BuiltBot;
import rectangularia.hosting.files.CacheEntries;
import rectangularia.hosting.files.FileNames;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.match.Seat;
import rectangularia.hosting.process.BotLimits;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Conversation;
import rectangularia.hosting.process.IdleProcesses;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.protocol.GivenParameters;
import rectangularia.hosting.protocol.HostedSeat;
import rectangularia.hosting.protocol.HostedSeat.ProcessKind;
import rectangularia.hosting.protocol.ProcessCleanup;

/**
 * A bot that runs in a process of its own.
 *
 * @param idle where its process waits between games; null if every game gets a new one
 * @param echo gets each line of its log as it is written
 */
public record HostedBot(
        String name,
        String version,
        BuiltBot built,
        CacheEntries cached,
        Sandbox sandbox,
        @Nullable IdleProcesses idle,
        @Nullable Consumer<String> echo,
        GivenParameters parameters)
        implements PlayableBot {

    /** The key for reusing a process. It includes the name, because two teams may hand in the same files. */
    private record Identity(String name, Launch launch, boolean sandboxed) {}

    /** Whether it implements a Java interface, rather than speaking the protocol itself. */
    public boolean isJava() {
        return built.isJava();
    }

    @Override
    public Seat takeSeat(Rules rules) {
        try {
            Runnable release = cached.hold();
            try {
                return seat(rules, release);
            } catch (IOException | RuntimeException e) {
                release.run();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The bot " + name + " could not be started: " + e.getMessage(), e);
        }
    }

    private Seat seat(Rules rules, Runnable release) throws IOException {
        BotLog log = new BotLog(echo);
        Identity identity = new Identity(name, built.launch(), sandbox.works());
        ProcessCleanup cleanup = cleanup(identity, release);
        Optional<Conversation> used = idle == null ? Optional.empty() : idle.take(identity);
        if (used.isPresent()) {
            used.get().logTo(log);
            used.get().beginGame();
            return new HostedSeat(used.get(), ProcessKind.USED_JVM, log, rules, cleanup, parameters);
        }
        Conversation bot = new Conversation(built.launch(), sandbox, log, BotLimits.QUESTION_BYTES);
        return new HostedSeat(
                bot, isJava() ? ProcessKind.NEW_JVM : ProcessKind.PROGRAM, log, rules, cleanup, parameters);
    }

    private ProcessCleanup cleanup(Identity identity, Runnable release) {
        return new ProcessCleanup() {
            @Override
            public void seatLeft() {
                release.run();
            }

            @Override
            public boolean keepsProcesses() {
                return idle != null;
            }

            @Override
            public void keep(Conversation clean) {
                Objects.requireNonNull(idle).put(identity, clean);
            }

            @Override
            public Optional<String> advice(String log) {
                return built.dependencies().explain(log);
            }
        };
    }

    public HostedBot named(String label) {
        return new HostedBot(label, version, built, cached, sandbox, idle, echo, parameters);
    }

    HostedBot given(Map<String, String> values) {
        return new HostedBot(name, version, built, cached, sandbox, idle, echo, new GivenParameters(values));
    }

    public HostedBot echoingTo(Consumer<String> lines) {
        return new HostedBot(name, version, built, cached, sandbox, idle, lines, parameters);
    }

    /** @param processes null to give every game a new process */
    public HostedBot waitingIn(@Nullable IdleProcesses processes) {
        return new HostedBot(name, version, built, cached, sandbox, processes, echo, parameters);
    }

    /** A Java bot that waits for a debugger on this port of the loopback address. The sandbox must be off. */
    public HostedBot waitingForDebugger(int port) {
        return withJvmFlag("-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,quiet=y,address=127.0.0.1:" + port)
                .waitingIn(null);
    }

    HostedBot withJvmFlag(String flag) {
        Launch launch = built.launch();
        List<String> command = FileNames.withFirstArgument(launch.command(), flag);
        Launch changed = new Launch(command, launch.folder(), launch.readable(), launch.environment());
        BuiltBot rebuilt = new BuiltBot(changed, true, built.output(), built.dependencies());
        return new HostedBot(name, version, rebuilt, cached, sandbox, idle, echo, parameters);
    }
}
