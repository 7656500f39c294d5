package rectangularia.server.entries;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.bots.UploadedVersion.Verdict;
import rectangularia.server.entries.PinRepository.MadeChoice;
import rectangularia.server.entries.PinRepository.Pin;

/** A team's uploads and its choices among them, both newest first. They determine its entered bot at any time. */
record BotTimeline(List<UploadedVersion> uploads, List<MadeChoice> choices) {
    /** @param choice null if the version is entered because it is the newest */
    record EnteredVersion(UploadedVersion version, @Nullable MadeChoice choice) {
        boolean isPinned() {
            return choice != null && choice.lasting();
        }
    }

    Optional<EnteredVersion> at(Instant time) {
        List<UploadedVersion> arrived = arrivedBy(time);
        Optional<UploadedVersion> newest =
                arrived.stream().filter(UploadedVersion::entersByItself).findFirst();
        return MadeChoice.latest(choices, time)
                .filter(choice -> choice.lasting()
                        || newest.filter(upload -> upload.createdAt().isAfter(choice.madeAt()))
                                .isEmpty())
                .flatMap(choice -> arrived.stream()
                        .filter(upload -> Pin.of(upload).equals(choice.pin()))
                        .findFirst()
                        .map(upload -> new EnteredVersion(upload, choice)))
                .or(() -> newest.map(upload -> new EnteredVersion(upload, null)));
    }

    /**
     * The latest upload by then, if it failed its check and is not the entry. Good versions that were saved without
     * entering are skipped.
     */
    Optional<UploadedVersion> attemptAt(Instant time) {
        UploadedVersion entered = at(time).map(EnteredVersion::version).orElse(null);
        return arrivedBy(time).stream()
                .filter(upload -> upload.entering() || !upload.isGood() || upload.equals(entered))
                .findFirst()
                .filter(upload -> !upload.isGood() && !upload.equals(entered));
    }

    /** The earlier entry that passed its check, if uploads with fouls have since replaced it automatically. */
    Optional<UploadedVersion> passedBefore(EnteredVersion present) {
        EnteredVersion entered = present;
        while (entered.choice == null && entered.version.verdict() == Verdict.FOULED) {
            List<UploadedVersion> earlier = uploads.subList(uploads.indexOf(entered.version) + 1, uploads.size());
            Optional<EnteredVersion> before = new BotTimeline(earlier, choices).at(entered.version.createdAt());
            if (before.isEmpty() || before.get().version.verdict() == Verdict.PASSED) {
                return before.map(EnteredVersion::version);
            }
            entered = before.get();
        }
        return Optional.empty();
    }

    private List<UploadedVersion> arrivedBy(Instant time) {
        return uploads.stream()
                .filter(upload -> !upload.createdAt().isAfter(time))
                .toList();
    }
}
