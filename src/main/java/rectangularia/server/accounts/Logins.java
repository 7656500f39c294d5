package rectangularia.server.accounts;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

/** Lets something that outlives its request, such as a WebSocket, check that its login is still valid. */
@Component
public class Logins {
    /** Like a session, it ends when its account is removed or gets a new password. */
    public record Login(String account, String passwordDigest) {
        private static Login of(Account account) {
            return new Login(account.id(), AccountRepository.digest(account.passwordHash()));
        }
    }

    private final AccountRepository accounts;

    Logins(AccountRepository accounts) {
        this.accounts = accounts;
    }

    /** Empty for a visitor, and when accounts are off. */
    public static Optional<Login> ofThisThread() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof SignedIn who
                ? Optional.of(Login.of(who.account()))
                : Optional.empty();
    }

    /** The logins that have ended. It takes one query, or none if the collection is empty. */
    public Set<Login> endedAmong(Collection<Login> logins) {
        Set<Login> holding = accounts.byIds(logins.stream().map(Login::account).collect(Collectors.toSet())).stream()
                .map(Login::of)
                .collect(Collectors.toSet());
        return logins.stream().filter(login -> !holding.contains(login)).collect(Collectors.toSet());
    }
}
