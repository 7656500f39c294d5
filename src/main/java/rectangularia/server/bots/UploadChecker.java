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
    /** Published when a failure of storage postpones an upload's check, before the upload's request ends. */
    record Postponed(WaitingUpload upload) {}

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

    /** Why this server takes no uploads, as a sentence; empty if it takes them. */
    Optional<String> whyOff() {
        return host.get()
                .sandbox()
                .problem()
                .map(problem -> "Uploads are off. They need the sandbox, and there is none, because " + problem + ".");
    }

    /** An upload that fails its check is stored too, with its files and its report, and the bot keeps its last good version. */
    UploadedVersion upload(Submission sent, MultipartFile file, Caller caller) {
        if (!caller.isMember()) {
            throw Refusal.forbidden("Log in to upload a bot.");
        }
        whyOff().ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        return add(sent, () -> read(file), caller);
    }

    /**
     * Checks and stores a new version. Uploads and the editor both go through here.
     *
     * @param files called once the team holds its place in the queue, so that no other upload of the team can
     *     interleave
     */
    UploadedVersion add(Submission typed, Supplier<BotFiles> files, Caller caller) {
        return arrivals.during(() -> {
            Submission sent =
                    typed.named(uploads.checkIsOpen(checkName(typed.name().strip()), typed.author()));
            String team = sent.author().team();
            if (team == null) {
                return queue.inTurn("", () -> checkAndStore(sent, files.get(), () -> {}));
            }
            WaitingUpload upload = new WaitingUpload(Ids.next(), sent, arrivals.time());
            Runnable takeIn = () -> {
                uploads.checkQuota(caller);
                waiting.add(upload, files.get());
            };
            return queue.inTurn(team, takeIn, () -> finishOrPostpone(upload));
        });
    }

    private UploadedVersion finishOrPostpone(WaitingUpload upload) {
        try {
            return finish(upload);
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

    /** Checks and stores a waiting upload. If a shutdown or an outage prevents that, the upload stays waiting. */
    UploadedVersion finish(WaitingUpload upload) {
        try {
            return checkAndStore(upload.sent(), waiting.files(upload.id()), () -> waiting.remove(upload.id()));
        } catch (RuntimeException failure) {
            if (!shutdown.hasBegun() && !isWorthWaitingOut(failure)) {
                waiting.remove(upload.id());
            }
            throw failure;
        }
    }

    /**
     * Whether the failure is a known outage of the database or the disk. Other failures to write are not retried,
     * because an upload that can never be unpacked would hold up its round for ever.
     */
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
    private UploadedVersion checkAndStore(Submission sent, BotFiles files, Runnable alongside) {
        boolean known = contents.has(files.version());
        CheckOutcome outcome = check(sent.name(), files);
        if (outcome.verdict() == Verdict.PASSED ? shutdown.hasBegun() : shutdown.mayBeToBlame()) {
            // The bot may have been ended by the shutdown, which is no fault of its own.
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server is stopping. Upload the bot again later.");
        }
        try {
            return Objects.requireNonNull(transaction.execute(status -> {
                alongside.run();
                return uploads.add(sent, files, outcome);
            }));
        } finally {
            // Refused uploads are rarely played, so their builds are removed from the cache.
            if ((!known && outcome.verdict() == Verdict.REFUSED) || !contents.has(files.version())) {
                host.get().forget(files.version());
            }
        }
    }

    private CheckOutcome check(String name, BotFiles files) {
        try {
            return CheckOutcome.of(BotCheck.of(host.get().load(name, files), Rules.DEFAULT));
        } catch (BadInputException doesNotBuild) {
            return CheckOutcome.unbuilt(doesNotBuild.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
