package rectangularia.cli;

import picocli.CommandLine.Command;

@Command(
        name = "bot",
        description = "Start a bot of your own, or check one.",
        subcommands = {BotNewCommand.class, BotCheckCommand.class})
public final class BotCommand {}
