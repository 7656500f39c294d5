package rectangularia.server.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import rectangularia.server.web.Names;

/** Checks the login form, and says where the browser goes next. */
final class PasswordLogin implements AuthenticationManager {
    private static final class TooSoon extends AuthenticationException {
        private static final long serialVersionUID = 1L;

        final long seconds;

        TooSoon(Duration wait) {
            super("Too many failed logins");
            seconds = wait.toSeconds() + 1;
        }
    }

    private final AccountRepository accounts;
    private final GuessThrottle throttle = new GuessThrottle(InstantSource.system());

    PasswordLogin(AccountRepository accounts) {
        this.accounts = accounts;
    }

    @Override
    public Authentication authenticate(Authentication form) {
        String address = ((WebAuthenticationDetails) form.getDetails()).getRemoteAddress();
        String login = Account.loginOf(form.getName());
        Duration wait = throttle.admit(address, login);
        if (!wait.isZero()) {
            throw new TooSoon(wait);
        }
        Account account = accounts.byPassword(login, String.valueOf(form.getCredentials()))
                .orElseThrow(() -> new BadCredentialsException("Wrong name or password"));
        throttle.succeeded(address, login);
        return new SignedIn(account);
    }

    static void onSuccess(HttpServletRequest request, HttpServletResponse response, Authentication who)
            throws IOException {
        StoredLogin.write(request.getSession(), ((SignedIn) who).account());
        response.sendRedirect(request.getContextPath() + next(request));
    }

    static void onFailure(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        if (failure instanceof TooSoon wait) {
            response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(wait.seconds));
            response.sendError(
                    HttpStatus.TOO_MANY_REQUESTS.value(),
                    "Too many logins have failed. Try again in " + wait.seconds + " seconds.");
            return;
        }
        String name = Objects.requireNonNullElse(request.getParameter("name"), "");
        response.sendRedirect(loginPage(request, next(request)) + "&failed="
                + encode(name.substring(0, Math.min(name.length(), Names.MAX_LENGTH))));
    }

    static String loginPage(HttpServletRequest request, String next) {
        return request.getContextPath() + "/login?next=" + encode(next);
    }

    /** Only a path on this server, so that a link to the login page cannot lead elsewhere. */
    private static String next(HttpServletRequest request) {
        String next = request.getParameter("next");
        return next != null && next.matches("/\\w[\\w/?=&%:,.+-]{0,1000}") ? next : "/";
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
