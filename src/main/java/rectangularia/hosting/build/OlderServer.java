package rectangularia.hosting.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.BotSettings;
import rectangularia.hosting.files.Clutter;
import rectangularia.hosting.files.JavaSource;
import rectangularia.hosting.finding.JavaVersions;
import rectangularia.hosting.guest.NewerJava;
import rectangularia.hosting.process.Sandbox;
import rectangularia.support.BadInputException;

/** Builds a bot for a server whose Java is older than this machine's, before it is sent there. */
public final class OlderServer {
    private OlderServer() {}

    /**
     * @param warnings is told of jars that need a newer Java, which the bot may never load
     * @throws BadInputException if its sources compile here, but not for that Java. Other faults are left to the server
     */
    public static void check(BotFiles bot, int java, Path cacheFolder, Consumer<String> warnings) throws IOException {
        BotCache cache = new BotCache(cacheFolder);
        BotBuilder.ClassifiedFolder found =
                BotBuilder.folderWithSettings(BotFolder.at(cache.get("sent-" + bot.version(), bot::writeTo)));
        BotFolder folder = found.files();
        Clutter clutter = found.clutter();
        JavaVersions.newerJars(folder, clutter, java).forEach(warnings);
        if (java >= NewerJava.inUse()
                || clutter.ownFiles(".*\\.java").stream().map(folder::text).noneMatch(JavaSource::usesTheGame)) {
            return;
        }
        BotSettings settings = BotSettings.of(folder);
        if (!settings.run().isEmpty() || !settings.build().isEmpty()) {
            return;
        }
        // The compiler runs none of the bot's code.
        JavaBuilder builder = new JavaBuilder(cache, Sandbox.none("only the compiler runs"));
        List<String> problems = builder.problems(folder, clutter, settings.main(), java);
        if (!problems.isEmpty()
                && builder.problems(folder, clutter, settings.main(), NewerJava.inUse())
                        .isEmpty()) {
            List<String> told = new ArrayList<>(List.of("The bot compiles with your Java " + NewerJava.inUse()
                    + ", but the server has Java " + java + ". It was not sent."));
            told.addAll(problems);
            throw new BadInputException(told);
        }
    }
}
