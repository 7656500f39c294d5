package rectangularia.server.web;

import jakarta.servlet.http.HttpServletRequest;

/** Tells the routes for programs from the pages. */
public final class Requests {
    private Requests() {}

    /** A request's URI as the routes know it, without the sub-path that the server runs under. */
    public static String withinSite(String uri, HttpServletRequest request) {
        String subPath = request.getContextPath();
        return uri.startsWith(subPath) ? uri.substring(subPath.length()) : uri;
    }

    public static boolean isForPrograms(String path) {
        return path.startsWith("/api/") || isWebSocket(path) || path.equals("/health");
    }

    static boolean isWebSocket(String path) {
        return path.startsWith("/ws/");
    }
}
