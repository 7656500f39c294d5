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

/** Carries a new password or token to the next page, without its ever reaching the database as a session would. */
final class FlashInMemory extends AbstractFlashMapManager {
    private final Cache<String, List<FlashMap>> bySession = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(getFlashMapTimeout()))
            .build();

    @Override
    protected @Nullable List<FlashMap> retrieveFlashMaps(HttpServletRequest request) {
        // Every request comes here, and asking for its session is a write to the database.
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
            // After a double click, only the later secret still works.
            bySession.put(session, new CopyOnWriteArrayList<>(List.of(flashMaps.get(flashMaps.size() - 1))));
        }
    }
}
