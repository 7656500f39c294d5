package rectangularia.server.accounts;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds out who is calling, from a bearer token or else from the session. */
final class CredentialFilter extends OncePerRequestFilter {
    /** Keeps the caller for an error page, and puts nothing in the session. */
    static final SecurityContextRepository FOR_ONE_REQUEST = new RequestAttributeSecurityContextRepository();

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
            signIn(account.get(), request, response);
        } else {
            StoredLogin.read(request.getSession(false), accounts)
                    .ifPresent(account -> signIn(account, request, response));
        }
        chain.doFilter(request, response);
    }

    /** Styles and scripts are the same for everyone, so requests for them skip the lookup of the account. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Stream.of("/css/", "/js/", "/webjars/").anyMatch(request.getServletPath()::startsWith);
    }

    private static void signIn(Account account, HttpServletRequest request, HttpServletResponse response) {
        SecurityContext context = new SecurityContextImpl(new SignedIn(account));
        SecurityContextHolder.setContext(context);
        FOR_ONE_REQUEST.saveContext(context, request, response);
    }
}
