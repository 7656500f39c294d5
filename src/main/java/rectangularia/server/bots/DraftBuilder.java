package rectangularia.server.bots;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Turns code from the editor into a bot for one game, or into a version. */
@Service
public class DraftBuilder {
    /** Leaves room for a number within the limit on a bot's name. */
    private static final int SUGGESTED_LENGTH = 36;

    private final UploadedVersionRepository uploads;
    private final BotFilesRepository contents;
    private final UploadChecker checker;
    private final FolderBots folder;
    private final ServerHost host;

    /** Separate from the uploads' queue, because a build takes a moment and a check can take minutes. */
    private final CheckQueue builds = new CheckQueue("draft", 2, 30);

    DraftBuilder(
            UploadedVersionRepository uploads,
            BotFilesRepository contents,
            UploadChecker checker,
            FolderBots folder,
            ServerHost host) {
        this.uploads = uploads;
        this.contents = contents;
        this.checker = checker;
        this.folder = folder;
        this.host = host;
    }

    /** Why this server cannot run drafts, as a sentence; empty if it can. */
    public Optional<String> whyOff() {
        return host.get()
                .sandbox()
                .problem()
                .filter(problem -> !host.hasNoAccounts())
                .map(problem -> "This server cannot run your code. That needs the sandbox, and there is none, because "
                        + problem + ".");
    }

    /** The team's own name in the form of a bot's, numbered if someone else has that. */
    public String suggestedName(Caller caller) {
        String words = (caller.team() == null ? "" : caller.name())
                .toLowerCase(Locale.ROOT)
                .replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-?(.{0," + SUGGESTED_LENGTH + "}).*", "$1")
                .replaceFirst("-$", "");
        String stem = words.isEmpty() ? "mybot" : words;
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "-" + number)
                .filter(name -> BuiltInBot.named(name).isEmpty() && !folder.has(name) && isOpenTo(name, caller))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Builds a draft and hands it to a game. Its files are kept for as long as that game is.
     *
     * @param start starts the game, and gives its id
     * @throws BadInputException with the compiler's errors, if it does not build
     */
    public String play(String typedName, BotFiles files, Caller caller, Function<BotVersion, String> start) {
        checkIsOn();
        String name = checker.checkName(typedName.strip());
        if (!caller.isStaff() && !isOpenTo(name, caller)) {
            throw UploadedVersionRepository.taken(name);
        }
        String fingerprint = files.version();
        return builds.inTurn(Objects.requireNonNullElse(caller.team(), ""), () -> {
            try {
                host.get().load(name, files);
                keep(files);
                return start.apply(BotVersion.draft(name, fingerprint));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (BadInputException | Refusal e) {
                if (contents.removeIfUnused(fingerprint) || !contents.has(fingerprint)) {
                    host.get().forget(fingerprint);
                }
                throw e;
            }
        });
    }

    /**
     * Checks and stores a draft exactly as an upload.
     *
     * @param after the number of the newest version that the author knows of; 0 for a new bot
     * @throws Refusal with status 412, if a later version can play
     */
    public UploadedVersion save(Submission sent, BotFiles files, int after, Caller caller) {
        checkIsOn();
        UploadedVersion saved = checker.add(
                sent,
                () -> {
                    checkNoneIsNewer(sent.name().strip(), after);
                    return files;
                },
                caller);
        keep(files);
        return saved;
    }

    private void checkNoneIsNewer(String name, int after) {
        Optional<UploadedVersion> newest = uploads.versionsOf(name).stream()
                .filter(UploadedVersion::canPlay)
                .findFirst();
        if (newest.isPresent() && newest.get().number() > after) {
            throw new Refusal(
                    HttpStatus.PRECONDITION_FAILED,
                    "\"" + name + "\" already has a version " + newest.get().number() + ".");
        }
    }

    private void keep(BotFiles files) {
        contents.add(files);
        if (host.hasNoAccounts()) {
            contents.markAsLocal(files.version());
        }
    }

    private void checkIsOn() {
        whyOff().ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
    }

    private boolean isOpenTo(String name, Caller caller) {
        List<UploadedVersion> versions = uploads.versionsOf(name);
        return versions.isEmpty() || Objects.equals(versions.get(0).team(), caller.team());
    }
}
