package rectangularia;

import picocli.CommandLine;
import rectangularia.cli.BotCommand;
import rectangularia.cli.Commands;
import rectangularia.cli.MapCommand;
import rectangularia.cli.PlayCommand;
import rectangularia.cli.SettleCommand;

/** Runs a command. Only those of the server start Spring. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commands().execute(args));
    }

    public static CommandLine commands() {
        return Commands.of(new MapCommand(), new SettleCommand(), new PlayCommand(), new BotCommand());
    }
}
