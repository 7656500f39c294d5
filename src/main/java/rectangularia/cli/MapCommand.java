package rectangularia.cli;

import picocli.CommandLine.Command;

@Command(
        name = "map",
        description = "Check, generate or import a map.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {MapCheckCommand.class, MapGenerateCommand.class, MapImportCommand.class})
public final class MapCommand {}
