package rectangularia.server.accounts;

import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A login as its session holds it: the account's id, a space, and a digest of the password's hash at that time. Later
 * releases must go on reading this form.
 */
final class StoredLogin {
    private static final String ATTRIBUTE = "login";

    private StoredLogin() {}

    static void write(HttpSession session, Account account) {
        session.setAttribute(ATTRIBUTE, textOf(account));
    }

    /** Empty if nobody has logged in, or if the account has since been removed or given a new password. */
    static Optional<Account> read(@Nullable HttpSession session, AccountRepository accounts) {
        return session != null && session.getAttribute(ATTRIBUTE) instanceof String text
                ? accounts.byId(text.split(" ", -1)[0])
                        .filter(account -> textOf(account).equals(text))
                : Optional.empty();
    }

    private static String textOf(Account account) {
        return account.id() + " " + AccountRepository.digest(account.passwordHash());
    }
}
