package rectangularia.server.bots;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.auction.Rules;
import rectangularia.bots.BuiltInBot;
import rectangularia.hosting.check.BotCheck;
import rectangularia.hosting.files.BotFiles;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.UploadedVersion.Verdict;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Builds and checks an upload in the sandbox, and stores it as the bot's next version. */
@Service
class UploadChecker {
    private static final int MAX_REPORT = 20_000;

    private final UploadedVersionRepository uploads;
    private final BotFilesRepository contents;
    private final FolderBots folder;
    private final ServerHost host;
    private final CheckQueue queue = new CheckQueue(2, 30);

    UploadChecker(UploadedVersionRepository uploads, BotFilesRepository contents, FolderBots folder, ServerHost host) {
        this.uploads = uploads;
        this.contents = contents;
        this.folder = folder;
        this.host = host;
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
        String name = uploads.checkMayAdd(checkName(typedName.strip()), caller);
        return queue.inTurn(Objects.requireNonNullElse(caller.team(), ""), () -> {
            try {
                return checkAndStore(name, files.get(), caller);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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

    private UploadedVersion checkAndStore(String name, BotFiles files, Caller caller) throws IOException {
        Verdict verdict;
        String report;
        try {
            BotCheck check = BotCheck.of(host.get().load(name, files), Rules.DEFAULT);
            verdict =
                    !check.playable() ? Verdict.REFUSED : check.problems().isEmpty() ? Verdict.PASSED : Verdict.FOULED;
            report = check.text();
        } catch (BadInputException doesNotBuild) {
            verdict = Verdict.REFUSED;
            report = doesNotBuild.getMessage();
        }
        try {
            return uploads.add(name, caller, files, verdict, storable(report));
        } finally {
            if (!contents.has(files.version())) {
                host.get().forget(files.version());
            }
        }
    }

    /** PostgreSQL's text cannot hold a NUL. */
    private static String storable(String report) {
        return report.substring(0, Math.min(report.length(), MAX_REPORT)).replace('\0', '\uFFFD');
    }
}
