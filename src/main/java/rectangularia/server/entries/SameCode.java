package rectangularia.server.entries;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.UploadedVersion;

/** Finds teams that have entered the same code. Only the staff may see the result. */
@Component
public class SameCode {
    private final BotCatalog bots;

    /** By fingerprint, so that a version's files are read once. */
    private final Cache<String, String> digests =
            Caffeine.newBuilder().maximumSize(20_000).build();

    SameCode(BotCatalog bots) {
        this.bots = bots;
    }

    /** From a team's id to the names of the other teams with the same files. A team that has none is left out. */
    public Map<String, List<String>> among(List<Entry> entries) {
        Map<String, List<Entry>> byDigest = new HashMap<>();
        for (Entry entry : entries) {
            Optional.ofNullable(entry.bot())
                    .flatMap(this::digestOf)
                    .ifPresent(digest -> byDigest.computeIfAbsent(digest, key -> new ArrayList<>())
                            .add(entry));
        }
        Map<String, List<String>> others = new HashMap<>();
        for (List<Entry> alike : byDigest.values()) {
            for (Entry entry : alike) {
                List<String> names = alike.stream()
                        .filter(other -> !other.team().equals(entry.team()))
                        .map(Entry::teamName)
                        .toList();
                if (!names.isEmpty()) {
                    others.put(entry.team(), names);
                }
            }
        }
        return others;
    }

    private Optional<String> digestOf(UploadedVersion upload) {
        return Optional.ofNullable(digests.getIfPresent(upload.fingerprint()))
                .or(() -> bots.findZip(upload.version())
                        .map(zip -> digests.get(upload.fingerprint(), key -> CodeDigest.of(zip))));
    }
}
