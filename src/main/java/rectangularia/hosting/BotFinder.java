package rectangularia.hosting;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.files.BotCache;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.protocol.GivenParameters;
import rectangularia.support.BadInputException;
import rectangularia.support.Futures;
import rectangularia.support.Json;

/**
 * Finds the players that a command line names, each with any parameters. A built-in name comes before a path;
 * {@code ./frugal} is the path.
 */
public final class BotFinder {
    private final Supplier<Sandbox> sandbox;
    private final Consumer<String> warnings;
    private @Nullable BotHost host;

    private BotFinder(Supplier<Sandbox> sandbox, Consumer<String> warnings) {
        this.sandbox = sandbox;
        this.warnings = warnings;
    }

    /** @throws BadInputException if a name is not a bot's, or its bot does not compile */
    public static List<PlayableBot> named(List<String> names) {
        return named(names, Sandbox::detect, System.err::println);
    }

    /**
     * @param sandbox asked for only if a name is a path
     * @param warnings gets a warning if the sandbox is off, and one for each built-in bot that is given parameters
     */
    public static List<PlayableBot> named(List<String> names, Supplier<Sandbox> sandbox, Consumer<String> warnings) {
        Map<String, BotWord> words = new LinkedHashMap<>();
        names.forEach(name -> words.computeIfAbsent(name, BotWord::parse));
        BotFinder finder = new BotFinder(sandbox, warnings);
        Map<String, PlayableBot> found =
                finder.findAll(words.values().stream().map(BotWord::bot).toList());
        Map<String, PlayableBot> players = new HashMap<>();
        words.forEach((name, word) ->
                players.put(name, finder.give(word, Objects.requireNonNull(found.get(word.bot())))));
        return names.stream()
                .map(name -> Objects.requireNonNull(players.get(name)))
                .toList();
    }

    /** What these players' games so far have shown to be wrong with their parameters: at most a line for each. */
    public static List<String> parameterWarnings(List<PlayableBot> players) {
        return players.stream()
                .flatMap(player -> player instanceof HostedBot hosted
                        ? hosted.parameters().warning(hosted.name()).stream()
                        : Stream.empty())
                .distinct()
                .toList();
    }

    private PlayableBot give(BotWord word, PlayableBot player) {
        if (word.parameters().isEmpty()) {
            return player;
        }
        String label = word.label(player.name());
        if (player instanceof HostedBot hosted) {
            return hosted.named(label).given(word.parameters());
        }
        warnings.accept("warning: " + label + " will never read "
                + GivenParameters.phrase(List.copyOf(word.parameters().keySet())) + ". Built-in bots have none.");
        BuiltInBot builtIn = ((InProcessBot) player).bot();
        return new InProcessBot(new BuiltInBot(label, builtIn.summary(), builtIn.factory()));
    }

    private Map<String, PlayableBot> findAll(List<String> names) {
        Map<String, PlayableBot> found = new HashMap<>();
        // Bots that need compiling are compiled side by side, and the first failure in order is the one reported.
        Map<String, FutureTask<PlayableBot>> searches = new LinkedHashMap<>();
        names.forEach(name -> searches.put(name, new FutureTask<>(() -> find(name))));
        List.copyOf(searches.values()).parallelStream().forEach(FutureTask::run);
        searches.forEach((name, search) -> found.put(name, Futures.resultOf(search)));
        Map<String, Path> paths = new HashMap<>();
        found.forEach((name, bot) -> {
            if (bot instanceof HostedBot) {
                paths.put(name, Path.of(name).toAbsolutePath().normalize());
            }
        });
        paths.forEach((name, path) -> found.computeIfPresent(
                name, (key, bot) -> ((HostedBot) bot).named(PathLabels.of(path, paths.values()))));
        return found;
    }

    private PlayableBot find(String name) {
        Optional<BuiltInBot> builtIn = BuiltInBot.named(name);
        if (builtIn.isPresent()) {
            return new InProcessBot(builtIn.get());
        }
        if (!new File(name).exists()) {
            throw new BadInputException(
                    "There is no bot called \"" + name + "\", and no such path. The built-in bots are "
                            + BuiltInBot.ALL.stream().map(BuiltInBot::name).collect(Collectors.joining(", ")) + ".");
        }
        try {
            HostedBot bot = host().load(Path.of(name));
            // Held in the cache until the command ends: in a long tournament, hours may pass between a bot's games.
            bot.cached().hold();
            return bot;
        } catch (BadInputException e) {
            throw new BadInputException(
                    Stream.concat(Stream.of("The bot " + name + " cannot play:"), e.problems().stream())
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized BotHost host() throws IOException {
        if (host == null) {
            // Loads the JSON library in the background, since that takes about as long as trying the sandbox.
            new Thread(() -> Json.write(new Event.Pass(0)), "load-json").start();
            host = new BotHost(BotCache.usersFolder(), sandbox.get());
            host.sandbox()
                    .problem()
                    .ifPresent(problem -> warnings.accept("warning: bots run without the sandbox, because " + problem
                            + ". They can do whatever you can."));
        }
        return host;
    }
}
