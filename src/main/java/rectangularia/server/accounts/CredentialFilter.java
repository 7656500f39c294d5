package rectangularia.server.accounts;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes a bearer token in place of a session, and ends a session whose password has been reset since. */
final class CredentialFilter extends OncePerRequestFilter {
    private static final String BEARER = "Bearer ";

    private final AccountRepository accounts;

    CredentialFilter(AccountRepository accounts) {
        this.accounts = accounts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            Optional<Account> account =
                    accounts.byToken(header.substring(BEARER.length()).strip());
            if (account.isEmpty()) {
                response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
                response.sendError(
                        HttpServletResponse.SC_UNAUTHORIZED, "This token is not valid. Make one at /account.");
                return;
            }
            SecurityContextHolder.setContext(new SecurityContextImpl(new SignedIn(account.get())));
        } else if (SecurityContextHolder.getContext().getAuthentication() instanceof SignedIn session
                && !isCurrent(session.account())) {
            new SecurityContextLogoutHandler().logout(request, response, session);
        }
        chain.doFilter(request, response);
    }

    private boolean isCurrent(Account then) {
        return accounts.byId(then.id())
                .filter(now -> now.passwordHash().equals(then.passwordHash()))
                .isPresent();
    }
}
