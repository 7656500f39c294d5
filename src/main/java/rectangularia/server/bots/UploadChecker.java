package rectangularia.server.bots;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.check.BotCheck;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.UploadedVersion.Verdict;
import rectangularia.server.bots.WaitingUploadRepository.WaitingUpload;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.storage.Ids;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.storage.StorageFailure;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Builds and checks an upload in the sandbox, and stores it as the bot's next version. */
@Service
class UploadChecker {
    private static final int MAX_REPORT = 20_000;

    /** Announces an upload that storage has failed, before its request has ended. */
    record Postponed(WaitingUpload upload) {}

    private record Checked(Verdict verdict, boolean droppedOut, String report) {}

    private final UploadedVersionRepository uploads;
    private final BotFilesRepository contents;
    private final FolderBots folder;
    private final ServerHost host;
    private final WaitingUploadRepository waiting;
    private final ArrivalLog arrivals;
    private final TransactionTemplate transaction;
    private final Shutdown shutdown;
    private final ApplicationEventPublisher events;
    private final CheckQueue queue = new CheckQueue(2, 30);

    UploadChecker(
            UploadedVersionRepository uploads,
            BotFilesRepository contents,
            FolderBots folder,
            ServerHost host,
            WaitingUploadRepository waiting,
            ArrivalLog arrivals,
            TransactionTemplate transaction,
            Shutdown shutdown,
            ApplicationEventPublisher events) {
        this.uploads = uploads;
        this.contents = contents;
        this.folder = folder;
        this.host = host;
        this.waiting = waiting;
        this.arrivals = arrivals;
        this.transaction = transaction;
        this.shutdown = shutdown;
        this.events = events;
    }

    /** A sentence, if this server takes no uploads. */
    Optional<String> whyOff() {
        return host.get()
                .sandbox()
                .problem()
                .map(problem -> "Uploads are off. They need the sandbox, and there is none, because " + problem + ".");
    }

    /** An upload that fails its check is stored too, with its report, and the bot keeps its last good version. */
    UploadedVersion upload(String typedName, MultipartFile file, Caller caller) {
        if (!caller.isMember()) {
            throw Refusal.forbidden("Log in to upload a bot.");
        }
        whyOff().ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        return add(typedName, () -> read(file), caller);
    }

    /**
     * The one way to a new version, for an upload and for the editor alike.
     *
     * @param files asked for in the team's turn, when no other version of its own can come in between
     */
    UploadedVersion add(String typedName, Supplier<BotFiles> files, Caller caller) {
        return arrivals.during(() -> {
            String name = uploads.checkMayAdd(checkName(typedName.strip()), caller);
            String team = caller.team();
            if (team == null) {
                return queue.inTurn("", () -> checkAndStore(name, files.get(), caller, () -> {}));
            }
            WaitingUpload upload = new WaitingUpload(Ids.next(), name, team, arrivals.time());
            return queue.inTurn(team, () -> waiting.add(upload, files.get()), () -> finishOrPostpone(upload, caller));
        });
    }

    private UploadedVersion finishOrPostpone(WaitingUpload upload, Caller team) {
        try {
            return finish(upload, team);
        } catch (RuntimeException failure) {
            if (shutdown.hasBegun()) {
                throw new Refusal(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "The server is stopping. It has your upload, and will check it when it is back.");
            }
            if (!isWorthWaitingOut(failure)) {
                throw failure;
            }
            events.publishEvent(new Postponed(upload));
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The server cannot store anything just now. It has your upload, and will check it as soon as it can.");
        }
    }

    /** Checks and stores an upload that has been kept waiting. Through a shutdown or an outage, it goes on waiting. */
    UploadedVersion finish(WaitingUpload upload, Caller team) {
        try {
            return checkAndStore(upload.name(), waiting.files(upload.id()), team, () -> waiting.remove(upload.id()));
        } catch (RuntimeException failure) {
            if (!shutdown.hasBegun() && !isWorthWaitingOut(failure)) {
                waiting.remove(upload.id());
            }
            throw failure;
        }
    }

    /** Not every failure to write a file is: one upload that can never be unpacked would hold up a round for good. */
    static boolean isWorthWaitingOut(RuntimeException failure) {
        return Outage.ofDatabase(failure) || StorageFailure.explain(failure).isPresent();
    }

    String checkName(String name) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,39}")) {
            throw new BadInputException(
                    "A bot's name is 1 to 40 letters, digits, hyphens and underscores, and starts with a letter or digit.");
        }
        if (BuiltInBot.named(UploadedVersion.key(name)).isPresent()
                || (folder.has(name) && uploads.versionsOf(name).isEmpty())) {
            throw UploadedVersionRepository.taken(name);
        }
        return name;
    }

    private static BotFiles read(MultipartFile file) {
        if (file.isEmpty()) {
            throw new BadInputException("Choose a file that is not empty.");
        }
        String path = Objects.requireNonNullElse(file.getOriginalFilename(), "");
        try (InputStream in = file.getInputStream()) {
            return BotFiles.ofFile(path.replaceFirst("(?s).*[/\\\\]", ""), in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param alongside runs in the transaction that stores the version */
    private UploadedVersion checkAndStore(String name, BotFiles files, Caller caller, Runnable alongside) {
        Checked checked = check(name, files);
        if (checked.verdict == Verdict.PASSED ? shutdown.hasBegun() : shutdown.mayBeToBlame()) {
            // The bot may have been ended by the shutdown, which is no fault of its own.
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server is stopping. Upload the bot again later.");
        }
        try {
            return Objects.requireNonNull(transaction.execute(status -> {
                alongside.run();
                return uploads.add(name, caller, files, checked.verdict, checked.droppedOut, storable(checked.report));
            }));
        } finally {
            if (!contents.has(files.version())) {
                host.get().forget(files.version());
            }
        }
    }

    private Checked check(String name, BotFiles files) {
        try {
            BotCheck check = BotCheck.of(host.get().load(name, files), Rules.DEFAULT);
            Verdict verdict =
                    !check.playable() ? Verdict.REFUSED : check.problems().isEmpty() ? Verdict.PASSED : Verdict.FOULED;
            return new Checked(verdict, check.droppedOut(), check.text());
        } catch (BadInputException doesNotBuild) {
            return new Checked(Verdict.REFUSED, false, doesNotBuild.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PostgreSQL's text cannot hold a NUL. */
    private static String storable(String report) {
        return report.substring(0, Math.min(report.length(), MAX_REPORT)).replace('\0', '\uFFFD');
    }
}
