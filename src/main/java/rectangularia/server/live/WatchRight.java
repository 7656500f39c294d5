package rectangularia.server.live;

import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Logins;
import rectangularia.server.accounts.Logins.Login;
import rectangularia.server.web.Refusal;

/** A caller's right to watch something, which ends when the thing is hidden from them, or with their login. */
final class WatchRight {
    /** Rights with the same subject and caller are all valid or all invalid, so one lookup checks them all. */
    record RightKey(String watched, Caller caller) {}

    private final RightKey key;
    private final boolean isPlayer;
    private final Optional<Login> login = Logins.ofThisThread();
    private final Runnable lookUp;
    private volatile long hidingsSeen;

    /** Call it on the request's thread, whose caller it keeps. */
    WatchRight(String watched, boolean isPlayer, Runnable lookUp, long hidings) {
        this.isPlayer = isPlayer;
        key = new RightKey(watched, Caller.ofThisThread());
        this.lookUp = new DelegatingSecurityContextRunnable(lookUp);
        hidingsSeen = hidings;
    }

    boolean isPlayer() {
        return isPlayer;
    }

    RightKey key() {
        return key;
    }

    Optional<Login> login() {
        return login;
    }

    boolean isOlderThan(long hidings) {
        return hidingsSeen < hidings;
    }

    void renew(long hidings) {
        hidingsSeen = hidings;
    }

    boolean isValid() {
        try {
            lookUp.run();
            return true;
        } catch (Refusal refusal) {
            return refusal.status() != HttpStatus.NOT_FOUND;
        }
    }
}
