package rectangularia.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Only an upload may be large. Spring limits those, and reads them after the caller has been checked. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
class SizeGuard extends OncePerRequestFilter {
    static final int MAX_BODY_BYTES = 1 << 20;
    static final String TOO_LARGE = "The request is larger than the limit of 1 MB.";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String type = Objects.requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        boolean upload = type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)
                && !request.getServletPath().equals("/login");
        // JSON of unknown length is cut off by its parser.
        boolean unmeasured = request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null
                && !type.startsWith(MediaType.APPLICATION_JSON_VALUE)
                && !type.isEmpty();
        if (!upload && request.getContentLengthLong() > MAX_BODY_BYTES) {
            response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, TOO_LARGE);
        } else if (!upload && unmeasured) {
            response.sendError(HttpServletResponse.SC_LENGTH_REQUIRED, "A form needs a Content-Length.");
        } else {
            chain.doFilter(request, response);
        }
    }
}
