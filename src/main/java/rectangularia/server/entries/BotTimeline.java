package rectangularia.server.entries;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.bots.UploadedVersion.Verdict;
import rectangularia.server.entries.PinRepository.MadeChoice;
import rectangularia.server.entries.PinRepository.Pin;

/** A team's uploads and its choices among them, each the latest first. They settle its bot at every moment. */
record BotTimeline(List<UploadedVersion> uploads, List<MadeChoice> choices) {
    /** @param choice null if the version is entered because it is the newest */
    record Holder(UploadedVersion version, @Nullable MadeChoice choice) {
        boolean isPinned() {
            return choice != null && choice.lasting();
        }
    }

    Optional<Holder> at(Instant time) {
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
                        .map(upload -> new Holder(upload, choice)))
                .or(() -> newest.map(upload -> new Holder(upload, null)));
    }

    /** A good version that was saved without entering hides no failure before it. */
    Optional<UploadedVersion> attemptAt(Instant time) {
        UploadedVersion entered = at(time).map(Holder::version).orElse(null);
        return arrivedBy(time).stream()
                .filter(upload -> upload.entering() || !upload.isGood() || upload.equals(entered))
                .findFirst()
                .filter(upload -> !upload.isGood() && !upload.equals(entered));
    }

    /** The entry that had passed before one or more uploads with fouls took its place, with nobody choosing them. */
    Optional<UploadedVersion> passedBefore(Holder present) {
        Holder holder = present;
        while (holder.choice == null && holder.version.verdict() == Verdict.FOULED) {
            List<UploadedVersion> earlier = uploads.subList(uploads.indexOf(holder.version) + 1, uploads.size());
            Optional<Holder> before = new BotTimeline(earlier, choices).at(holder.version.createdAt());
            if (before.isEmpty() || before.get().version.verdict() == Verdict.PASSED) {
                return before.map(Holder::version);
            }
            holder = before.get();
        }
        return Optional.empty();
    }

    private List<UploadedVersion> arrivedBy(Instant time) {
        return uploads.stream()
                .filter(upload -> !upload.createdAt().isAfter(time))
                .toList();
    }
}
