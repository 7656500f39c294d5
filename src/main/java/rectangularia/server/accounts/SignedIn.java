package rectangularia.server.accounts;

import java.util.List;
import org.springframework.security.authentication.AbstractAuthenticationToken;

/** A caller who has shown a password or a token. */
@SuppressWarnings("serial") // It lasts for one request.
final class SignedIn extends AbstractAuthenticationToken {
    private final Account account;

    SignedIn(Account account) {
        super(List.of());
        this.account = account;
        setAuthenticated(true);
    }

    Account account() {
        return account;
    }

    @Override
    public Caller getPrincipal() {
        return account.caller();
    }

    @Override
    public String getCredentials() {
        return "";
    }
}
