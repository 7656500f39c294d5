package rectangularia.server.doctor;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rectangularia.server.doctor.Diagnosis.Remedy;
import rectangularia.server.storage.DataFolder;

/** Whether the server could keep its data in a folder. It makes nothing there. */
final class FolderCheck {
    private static final String SUBJECT = "Data folder";
    private static final String ELSEWHERE = "choose another folder with --rectangularia.data-dir=DIR.";

    /** Less than one upload. */
    private static final long FULL_BYTES = 64_000_000;

    private static final long LOW_BYTES = 1_000_000_000;

    private FolderCheck() {}

    static Diagnosis of(Path folder) {
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            return Diagnosis.problem(SUBJECT, existing + " is not a folder.", "Move it away, or " + ELSEWHERE);
        }
        // A start with sudo leaves files that the server's own user cannot write.
        Optional<Path> closed = Stream.of(
                        existing,
                        new DataFolder(folder).database(),
                        folder.resolve("start.lock"),
                        folder.resolve("bot-cache"))
                .filter(path -> Files.exists(path) && !(Files.isReadable(path) && Files.isWritable(path)))
                .findFirst();
        if (closed.isPresent()) {
            String user = System.getProperty("user.name");
            String quoted = "'" + folder.toString().replace("'", "'\\''") + "'";
            return Diagnosis.problem(
                    SUBJECT,
                    "The user " + user + " cannot write to " + closed.get() + ".",
                    List.of(
                            new Remedy(
                                    "Give the folder to that user:",
                                    "sudo mkdir -p " + quoted + " && sudo chown -R " + user + " " + quoted),
                            new Remedy("If its disk is read-only, " + ELSEWHERE)));
        }
        String state = folder + (existing.equals(folder) ? " can be written" : " will be made at the first start");
        return withRoom(state, existing.toFile().getUsableSpace());
    }

    static Diagnosis withRoom(String state, long freeBytes) {
        String finding = String.format(Locale.ROOT, "%s, and its disk has %,d MB free.", state, freeBytes / 1_000_000);
        String advice = "Free some space, or " + ELSEWHERE;
        if (freeBytes < FULL_BYTES) {
            return Diagnosis.problem(SUBJECT, finding, advice);
        }
        return freeBytes < LOW_BYTES ? Diagnosis.warning(SUBJECT, finding, advice) : Diagnosis.ok(SUBJECT, finding);
    }
}
