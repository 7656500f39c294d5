package rectangularia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.files.BotTemplate;

@Command(name = "new", description = "Write a kit into a new folder: a small working bot and its library.")
final class BotNewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The folder, whose name is the bot's.")
    Path folder;

    @Option(
            names = {"-l", "--language"},
            paramLabel = "LANGUAGE",
            description = "java (the default) or python.")
    BotTemplate language = BotTemplate.JAVA;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        Path source = language.writeTo(folder);
        String path = (BuiltInBot.named(folder.toString()).isPresent() ? "./" : "") + folder;
        output.result(Map.of("source", source.toString()), () ->
                """
                Your bot is in %s. These commands try it:
                  %s bot check %s
                  %s play -m rectangularia -p %s frugal --log""".formatted(source, Launched.as(), path, Launched.as(), path));
        return ExitCode.OK;
    }
}
