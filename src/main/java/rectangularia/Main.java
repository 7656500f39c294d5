package rectangularia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import rectangularia.cli.BotCommand;
import rectangularia.cli.BranchCommand;
import rectangularia.cli.Commands;
import rectangularia.cli.CompareCommand;
import rectangularia.cli.Launched;
import rectangularia.cli.MapCommand;
import rectangularia.cli.PlayCommand;
import rectangularia.cli.PracticeCommand;
import rectangularia.cli.SettleCommand;
import rectangularia.cli.TournamentCommand;
import rectangularia.cli.VerifyCommand;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.process.IdleProcesses;
import rectangularia.server.DoctorCommand;
import rectangularia.server.ServeCommand;
import rectangularia.server.ThrowawayViewer;
import rectangularia.server.WorkerCommand;
import rectangularia.server.operations.RestoreCommand;

/** Runs a command. Only those of the server start Spring. */
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "serve",
            "worker",
            "restore",
            "doctor",
            "map",
            "settle",
            "play",
            "branch",
            "tournament",
            "compare",
            "verify",
            "practice",
            "bot");

    private static final List<String> ROOT_FLAGS = List.of("--help", "--version");

    private Main() {}

    public static void main(String[] args) {
        Launched.followLauncher();
        Launched.prepareFor(List.of(args));
        // No option has such a type, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        String[] words = withDefaultCommand(args);
        // Only the named command is set up, since setting up one takes longer than some take to run.
        CommandLine commands = commands(COMMANDS.contains(words[0]) ? List.of(words[0]) : COMMANDS);
        int status = Commands.printingFor(commands, words).execute(words);
        // Closes idle bots first, because an exiting JVM waits 0.3 s for threads that are reading from a process.
        IdleProcesses.shared().closeAll();
        System.exit(status);
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean named = args.length > 0 && (!args[0].startsWith("--") || ROOT_FLAGS.contains(args[0]));
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }

    public static CommandLine commands() {
        return commands(COMMANDS);
    }

    private static CommandLine commands(List<String> names) {
        return Commands.of(names.stream().map(Main::command).toArray());
    }

    private static Object command(String name) {
        return switch (name) {
            case "serve" -> new ServeCommand();
            case "worker" -> new WorkerCommand();
            case "restore" -> new RestoreCommand();
            case "doctor" -> new DoctorCommand();
            case "map" -> new MapCommand();
            case "settle" -> new SettleCommand();
            case "play" -> new PlayCommand(Main::show);
            case "branch" -> new BranchCommand(Main::show);
            case "tournament" -> new TournamentCommand();
            case "compare" -> new CompareCommand();
            case "verify" -> new VerifyCommand();
            case "practice" -> new PracticeCommand();
            case "bot" -> new BotCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A method reference to the viewer would load its class, which needs Spring, and a command's JVM has no Spring. */
    private static void show(Path record, Match.Outcome outcome, Consumer<String> notes)
            throws IOException, InterruptedException {
        ThrowawayViewer.show(record, outcome, notes);
    }
}
