package rectangularia.server.background;

import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import rectangularia.server.accounts.Caller;

/**
 * Runs background work with the staff's rights, so that it can see hidden games and maps. Any other thread has a
 * visitor's rights, even if the thread that started it had more.
 */
public final class ServerRights {
    private ServerRights() {}

    public static <T> T get(Supplier<T> work) {
        SecurityContext before = SecurityContextHolder.getContext();
        SecurityContextHolder.setContext(
                new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(Caller.LOCAL, "", List.of())));
        try {
            return work.get();
        } finally {
            SecurityContextHolder.setContext(before);
        }
    }

    public static void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    /** Makes daemon threads that have the server's rights for as long as they run. */
    public static ThreadFactory threads(String prefix) {
        CustomizableThreadFactory daemons = new CustomizableThreadFactory(prefix);
        daemons.setDaemon(true);
        return work -> daemons.newThread(() -> run(work));
    }

    /** Starts a daemon thread that has the server's rights. */
    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(() -> run(work), name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
