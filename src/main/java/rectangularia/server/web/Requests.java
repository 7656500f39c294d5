package rectangularia.server.web;

/** Tells the routes for programs from the pages. */
public final class Requests {
    private Requests() {}

    public static boolean isForPrograms(String path) {
        return path.startsWith("/api/") || isWebSocket(path) || path.equals("/health");
    }

    static boolean isWebSocket(String path) {
        return path.startsWith("/ws/");
    }
}
