package rectangularia.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import rectangularia.server.settings.Settings;

/**
 * Keeps other sites from using this one through a visitor's browser. A browser says where a request comes from and
 * cannot be made to lie, so no token is needed, and programs such as curl pass untouched.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class SiteGuard extends OncePerRequestFilter {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final Set<String> ownNames = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));

    SiteGuard(Settings settings, ServerProperties server) {
        settings.hostNames().forEach(name -> ownNames.add(name.toLowerCase(Locale.ROOT)));
        if (server.getAddress() == null || !server.getAddress().isLoopbackAddress()) {
            addMachineNames();
        }
    }

    private void addMachineNames() {
        try {
            InetAddress machine = InetAddress.getLocalHost();
            ownNames.add(machine.getHostName().toLowerCase(Locale.ROOT));
            ownNames.add(machine.getCanonicalHostName().toLowerCase(Locale.ROOT));
        } catch (UnknownHostException e) {
            logger.warn("This machine's name is unknown; list it in rectangularia.host-names.");
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!isOwnHost(request)) {
            response.sendError(
                    HttpServletResponse.SC_FORBIDDEN,
                    "This server does not answer to that host name. If it should, list the name in"
                            + " rectangularia.host-names.");
        } else if (needsSameOrigin(request) && isFromAnotherSite(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN, "This request came from a page of another site.");
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A stranger's name can be pointed at this machine, which would make its pages look like our own. */
    private boolean isOwnHost(HttpServletRequest request) throws UnknownHostException {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        // Tomcat has checked that a host in brackets is an IPv6 literal, so this looks nothing up.
        return ownNames.contains(host)
                || host.equals(request.getLocalAddr())
                || (host.startsWith("[")
                        && InetAddress.getByName(host).equals(InetAddress.getByName(request.getLocalAddr())));
    }

    private static boolean needsSameOrigin(HttpServletRequest request) {
        return !READS.contains(request.getMethod()) || Requests.isWebSocket(request.getServletPath());
    }

    private static boolean isFromAnotherSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            return true;
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null) {
            return false;
        }
        // The scheme is left out, because a proxy may have ended TLS without saying so.
        String authority = origin.replaceFirst("^https?://", "");
        return !authority.equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
