package rectangularia.cli;

import picocli.CommandLine.Command;

@Command(
        name = "bot",
        description = "Start a bot of your own, check it, ask it about a turn, or send it to a server.",
        subcommands = {BotNewCommand.class, BotCheckCommand.class, BotAskCommand.class, BotSubmitCommand.class})
public final class BotCommand {}
