package rectangularia.server.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.AbstractFlashMapManager;

/** Keeps flash attributes in memory. They carry new passwords and tokens, and sessions are stored in the database. */
final class FlashInMemory extends AbstractFlashMapManager {
    private final Cache<String, List<FlashMap>> bySession = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(getFlashMapTimeout()))
            .build();

    @Override
    protected @Nullable List<FlashMap> retrieveFlashMaps(HttpServletRequest request) {
        // This runs for every request, and getting a session writes to the database, so skip it if no flash is stored.
        HttpSession session =
                bySession.asMap().keySet().stream().findAny().isEmpty() ? null : request.getSession(false);
        return session == null ? null : bySession.getIfPresent(session.getId());
    }

    @Override
    protected void updateFlashMaps(List<FlashMap> flashMaps, HttpServletRequest request, HttpServletResponse response) {
        String session = request.getSession().getId();
        if (flashMaps.isEmpty()) {
            bySession.invalidate(session);
        } else {
            // Keep only the newest: after a double click, only the later password or token is valid.
            bySession.put(session, new CopyOnWriteArrayList<>(List.of(flashMaps.get(flashMaps.size() - 1))));
        }
    }
}
