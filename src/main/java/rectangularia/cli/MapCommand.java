package rectangularia.cli;

import picocli.CommandLine.Command;

@Command(
        name = "map",
        description = "Check or generate a map.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {MapCheckCommand.class, MapGenerateCommand.class})
public final class MapCommand {}
