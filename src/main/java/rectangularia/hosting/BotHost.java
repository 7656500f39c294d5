package rectangularia.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.build.BotBuilder;
import rectangularia.hosting.build.BuiltBot;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.files.BotFolder;
import rectangularia.hosting.files.CacheEntries;
import rectangularia.hosting.process.IdleProcesses;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.protocol.GivenParameters;
import rectangularia.support.BadInputException;

/** Turns a bot's files into a player, and builds them if they need it. Safe to share between threads. */
public final class BotHost {

    private final BotCache cache;
    private final Sandbox sandbox;
    private final BotBuilder builder;
    private final @Nullable IdleProcesses idle;

    /** @param cache a folder for compiled and unpacked bots, which other processes may use too */
    public BotHost(Path cache, Sandbox sandbox) {
        this(cache, sandbox, IdleProcesses.shared());
    }

    /** @param idle where processes wait between games; null to give every game new ones */
    public BotHost(Path cache, Sandbox sandbox, @Nullable IdleProcesses idle) {
        this.idle = idle;
        this.cache = new BotCache(cache);
        this.sandbox = sandbox;
        builder = new BotBuilder(this.cache, sandbox);
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    /** The name of the bot at a path: the folder's, or the file's without its extension. */
    public static String nameOf(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        return Files.isDirectory(path) ? name : name.replaceFirst("\\.[^.]*$", "");
    }

    /**
     * A folder, a zip, a jar or one source file.
     *
     * @throws BadInputException if it is no bot, or does not compile
     */
    public HostedBot load(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return load(nameOf(path), BotFiles.read(path));
        }
        BotFolder folder = BotFolder.at(path);
        return load(nameOf(path), folder.version(), folder);
    }

    /** @throws BadInputException if it is no bot, or does not compile */
    public HostedBot load(String name, BotFiles files) throws IOException {
        String version = files.version();
        return load(name, version, BotFolder.at(cache.get(unpacked(version), files::writeTo)));
    }

    /** Removes from the cache the files of a version that no game will play. */
    public void forget(String version) {
        cache.remove(unpacked(version));
        cache.remove(BotBuilder.stagedPrefix(version));
    }

    private static String unpacked(String version) {
        return "files-" + version;
    }

    private HostedBot load(String name, String version, BotFolder folder) throws IOException {
        BuiltBot built = builder.build(folder, version);
        Launch launch = built.launch();
        CacheEntries cached = cache.entriesWith(
                Stream.concat(Stream.of(folder.path(), launch.folder().path()), launch.readable().stream()));
        return new HostedBot(name, version, built, cached, sandbox, idle, null, GivenParameters.NONE);
    }
}
