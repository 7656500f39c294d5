package rectangularia.server.halls;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;
import rectangularia.server.storage.Ids;
import rectangularia.support.Seeds;

/** The cookie whose secret identifies a browser's seats. Only its hash is stored, so a backup leaks no seat. */
final class SeatCookie {
    private static final String NAME = "rectangularia-seat";
    private static final int LENGTH = 32;
    private static final Duration LIFE = Duration.ofDays(30);

    private SeatCookie() {}

    /** Null if the browser has never taken a seat. */
    static @Nullable String browserOf(HttpServletRequest request) {
        return secretOf(request).map(SeatCookie::hash).orElse(null);
    }

    /** Sets or renews the cookie, and gives the secret's hash, which identifies the browser. */
    static String issue(HttpServletRequest request, HttpServletResponse response) {
        String secret = secretOf(request).orElseGet(() -> Ids.random(LENGTH));
        ResponseCookie cookie = ResponseCookie.from(NAME, secret)
                .path(request.getContextPath() + "/")
                .maxAge(LIFE)
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        return hash(secret);
    }

    private static Optional<String> secretOf(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, NAME))
                .map(Cookie::getValue)
                .filter(value -> value.matches("[a-z0-9]{" + LENGTH + "}"));
    }

    private static String hash(String secret) {
        return HexFormat.of().formatHex(Seeds.sha256().digest(secret.getBytes(StandardCharsets.UTF_8)));
    }
}
