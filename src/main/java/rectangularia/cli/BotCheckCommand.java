package rectangularia.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rectangularia.hosting.check.BotCheck;
import rectangularia.hosting.match.PlayableBot;

@Command(
        name = "check",
        description = "Play a bot on small maps and say what it did wrong. Exits with 1 if it did anything wrong.",
        sortOptions = false)
final class BotCheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", description = "The bot's folder, zip, jar or source file.")
    String path;

    @Mixin
    BotOptions bots;

    @Mixin
    RuleOptions rules;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        PlayableBot player = bots.players(List.of(path), output).get(0);
        BotCheck check = BotCheck.of(player, bots.limit(rules.rules()));
        output.result(check, () -> TextTable.printable(check.text()));
        return check.problems().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
