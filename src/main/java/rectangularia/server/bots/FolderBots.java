package rectangularia.server.bots;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import rectangularia.hosting.BotHost;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.Outage;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;

/** The bots in the configured folder. Each is built again when its files change, so nothing needs a restart. */
@Component
class FolderBots {
    private static final Logger LOG = LoggerFactory.getLogger(FolderBots.class);

    private final Path folder;
    private final ServerHost host;
    private final BotFilesRepository contents;
    private final Map<Path, FolderBot> built = new HashMap<>();

    /**
     * @param problem why it cannot play, if it cannot
     *
     * @param outage set if the problem is the server's fault and not the bot's
     */
    record FolderBot(
            String name,
            Path path,
            String stamp,
            String fingerprint,
            @Nullable String problem,
            @Nullable UncheckedIOException outage) {}

    FolderBots(Settings settings, ServerHost host, BotFilesRepository contents) {
        folder = settings.botsFolder();
        this.host = host;
        this.contents = contents;
    }

    List<FolderBot> all() {
        return paths().values().stream().map(this::current).toList();
    }

    boolean has(String name) {
        return paths().keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    /** The bot as it is now, with its files stored so that any machine can load this version later. */
    Optional<BotVersion> pin(String name) {
        return Optional.ofNullable(paths().get(name)).map(this::current).map(bot -> {
            if (bot.outage() != null) {
                throw bot.outage();
            }
            if (bot.problem() != null) {
                throw new BadInputException(
                        "The bot \"" + name + "\" cannot play. The instructor can see why on the Bots page.");
            }
            return new BotVersion(name, contents.has(bot.fingerprint()) ? bot.fingerprint() : store(bot.path()));
        });
    }

    private String store(Path path) {
        try {
            BotFiles files = BotFiles.read(path);
            contents.add(files);
            return files.version();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bots' paths by name. If a folder and an archive have the same name, the folder is used. */
    private SortedMap<String, Path> paths() {
        SortedMap<String, Path> paths = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(FolderBots::isBot)
                        .sorted()
                        .forEach(path -> paths.putIfAbsent(BotHost.nameOf(path), path));
            } catch (IOException e) {
                LOG.warn("The folder of bots cannot be read: {}", e.toString());
            }
        }
        return paths;
    }

    private static boolean isBot(Path path) {
        String name = String.valueOf(path.getFileName());
        return Files.isDirectory(path) ? !name.startsWith(".") && !name.startsWith("__") : BotFiles.isBotFile(name);
    }

    private synchronized FolderBot current(Path path) {
        String name = BotHost.nameOf(path);
        String stamp = "";
        BotFiles files = null;
        FolderBot bot;
        try {
            stamp = BotFiles.stamp(path);
            FolderBot known = built.get(path);
            if (known != null && known.stamp().equals(stamp)) {
                return known;
            }
            Names.check("bot", name);
            files = BotFiles.read(path);
            bot = new FolderBot(name, path, stamp, host.get().load(name, files).version(), null, null);
        } catch (BadInputException e) {
            bot = new FolderBot(name, path, stamp, "", e.getMessage(), null);
        } catch (IOException | UncheckedIOException e) {
            UncheckedIOException outage =
                    files != null && Outage.caused(e) ? new UncheckedIOException(new IOException(e)) : null;
            // The empty stamp matches no files, so the next call tries the build again.
            bot = new FolderBot(name, path, "", "", "Its files cannot be read or built: " + e, outage);
        }
        built.put(path, bot);
        return bot;
    }
}
