package rectangularia.server.bots;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.auction.Move;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.files.BotFiles;
import rectangularia.hosting.match.InProcessBot;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.ListedBot.Source;
import rectangularia.server.storage.StorageFailure;
import rectangularia.support.BadInputException;

/**
 * The bots that can play on the server. A name is looked up among the built-in bots, then the uploads, then the bots
 * folder.
 */
@Component
public class BotCatalog {
    /**
     * A bot as a form offers it.
     *
     * @param team the name of the team that owns it, if one does
     */
    public record Choice(
            String name, String summary, @Nullable String team) {}

    private final UploadedVersionRepository uploads;
    private final FolderBots folder;
    private final BotFilesRepository contents;
    private final ServerHost host;
    private final TeamNames teams;
    /** Cached, so that each game of a tournament need not read and hash its bots' files again. */
    private final LoadingCache<BotVersion, PlayableBot> loaded =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(1)).build(this::fetch);

    BotCatalog(
            UploadedVersionRepository uploads,
            FolderBots folder,
            BotFilesRepository contents,
            ServerHost host,
            TeamNames teams) {
        this.teams = teams;
        this.uploads = uploads;
        this.folder = folder;
        this.contents = contents;
        this.host = host;
    }

    public List<Choice> choices() {
        return list(Caller.LOCAL).stream()
                .filter(bot -> bot.problem() == null)
                .map(bot -> new Choice(bot.name(), bot.summary(), bot.team()))
                .toList();
    }

    /** Every bot, with as much of what is wrong with it as the caller may see. */
    List<ListedBot> list(Caller caller) {
        List<ListedBot> bots = new ArrayList<>();
        BuiltInBot.ALL.forEach(bot ->
                bots.add(new ListedBot(bot.name(), Source.BUILT_IN, bot.summary(), null, InProcessBot.VERSION, null)));
        for (UploadedVersion bot : uploads.current()) {
            String team = teams.nameOf(bot.team()).orElse(null);
            String about = uploads.description(bot.name()).lines().findFirst().orElse("");
            String summary = ("Version " + bot.number() + ", by " + Objects.requireNonNullElse(team, "the instructor")
                            + ". " + about)
                    .strip();
            if (bot.canPlay()) {
                bots.add(new ListedBot(
                        bot.name(), Source.UPLOAD, summary, team, bot.version().version(), null));
            } else {
                bots.add(new ListedBot(
                        bot.name(), Source.UPLOAD, summary, team, null, "No version has passed the check."));
            }
        }
        Set<String> taken = new HashSet<>(
                bots.stream().map(bot -> UploadedVersion.key(bot.name())).toList());
        for (FolderBots.FolderBot bot : folder.all()) {
            // A compiler's error quotes the code, so only the staff see it.
            String problem = bot.problem() == null || caller.isStaff() ? bot.problem() : "It does not build.";
            if (taken.contains(UploadedVersion.key(bot.name()))) {
                problem = "Another bot has this name, so this one needs a new one.";
            }
            String version = problem == null ? bot.fingerprint() : null;
            bots.add(new ListedBot(bot.name(), Source.FOLDER, "From the server’s folder.", null, version, problem));
        }
        return bots;
    }

    /**
     * The current version of a bot, which {@link #load} can find on any machine from now on.
     *
     * @throws BadInputException if there is no such bot, or it cannot play
     */
    public BotVersion pin(String name) {
        if (BuiltInBot.named(name).isPresent()) {
            return new BotVersion(name, InProcessBot.VERSION);
        }
        List<UploadedVersion> versions = name.contains("\0") ? List.of() : uploads.versionsOf(name);
        if (versions.isEmpty()) {
            return folder.pin(name).orElseThrow(() -> noSuchBot(name));
        }
        return versions.stream()
                .filter(UploadedVersion::canPlay)
                .findFirst()
                .orElseThrow(() -> new BadInputException("No version of \"" + name + "\" has passed the check."))
                .version();
    }

    /**
     * Makes a version ready to play. An upload that did not build for its check, and still does not, loads as an
     * {@link UnbuiltBot}.
     *
     * @throws BadInputException if this machine cannot run it
     */
    public PlayableBot load(BotVersion bot) {
        if (bot.equals(BotVersion.NOBODY)) {
            return new InProcessBot(new BuiltInBot(bot.name(), "", () -> game -> Move.pass()));
        }
        return bot.version().equals(InProcessBot.VERSION)
                ? new InProcessBot(BuiltInBot.named(bot.name()).orElseThrow(() -> noSuchBot(bot.name())))
                : loaded.get(bot);
    }

    private PlayableBot fetch(BotVersion bot) {
        boolean sentIn = bot.isDraft() || uploads.find(bot).isPresent();
        boolean ownersOwn = host.hasNoAccounts()
                && bot.fingerprint().filter(contents::isLocal).isPresent();
        Optional<String> noSandbox = host.get().sandbox().problem();
        if (sentIn && !ownersOwn && noSandbox.isPresent()) {
            throw new BadInputException("\"" + bot.name() + "\" was uploaded, so it runs only in the sandbox. This"
                    + " machine has none, because " + noSandbox.get() + ".");
        }
        BotFiles files = bot.fingerprint()
                .flatMap(contents::files)
                .orElseThrow(() -> new BadInputException("This version of \"" + bot.name() + "\" is no longer kept."));
        try {
            return host.get().load(bot.name(), files);
        } catch (BadInputException e) {
            // Keep only the first line: a game's cause of failure is public, and later lines quote the code.
            String cause = e.getMessage().lines().findFirst().orElse("");
            if (uploads.neverBuilt(bot) && StorageFailure.explain(e).isEmpty()) {
                return new UnbuiltBot(bot.name(), files.version(), cause);
            }
            throw new BadInputException("\"" + bot.name() + "\" cannot run on this machine. " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The files of a version, whoever owns it and however its check went.
     *
     * @throws BadInputException if they are not kept
     */
    public byte[] zipOf(BotVersion bot) {
        return findZip(bot)
                .orElseThrow(() ->
                        new BadInputException("The files of this version of \"" + bot.name() + "\" are not kept."));
    }

    public Optional<byte[]> findZip(BotVersion bot) {
        return bot.fingerprint().flatMap(contents::zip);
    }

    /** The report on an upload, whoever owns it. A deleted bot's is kept for as long as its files are. */
    public Optional<String> reportOf(BotVersion bot) {
        return uploads.reportOf(bot);
    }

    public BotLineage lineageOf(String name) {
        return uploads.lineageOf(name);
    }

    /** The id of the team that uploaded this version, if one did. */
    public Optional<String> teamOf(BotVersion bot) {
        return uploads.find(bot).map(UploadedVersion::team);
    }

    private static BadInputException noSuchBot(String name) {
        return new BadInputException("There is no bot called \"" + name + "\".");
    }
}
