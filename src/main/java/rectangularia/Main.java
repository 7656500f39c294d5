package rectangularia;

import java.util.stream.Stream;
import picocli.CommandLine;
import rectangularia.cli.BotCommand;
import rectangularia.cli.BranchCommand;
import rectangularia.cli.Commands;
import rectangularia.cli.CompareCommand;
import rectangularia.cli.MapCommand;
import rectangularia.cli.PlayCommand;
import rectangularia.cli.SettleCommand;
import rectangularia.cli.TournamentCommand;
import rectangularia.cli.VerifyCommand;
import rectangularia.server.DoctorCommand;
import rectangularia.server.ServeCommand;
import rectangularia.server.ThrowawayViewer;
import rectangularia.server.WorkerCommand;
import rectangularia.server.operations.RestoreCommand;

/** Runs a command. Only those of the server start Spring. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commands().execute(withDefaultCommand(args)));
    }

    private static String[] withDefaultCommand(String[] args) {
        boolean named = args.length > 0 && (!args[0].startsWith("--") || args[0].equals("--help"));
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }

    public static CommandLine commands() {
        return Commands.of(
                new ServeCommand(),
                new WorkerCommand(),
                new RestoreCommand(),
                new DoctorCommand(),
                new MapCommand(),
                new SettleCommand(),
                new PlayCommand(ThrowawayViewer::show),
                new BranchCommand(ThrowawayViewer::show),
                new TournamentCommand(),
                new CompareCommand(),
                new VerifyCommand(),
                new BotCommand());
    }
}
