package rectangularia.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import rectangularia.support.Json;

/**
 * Requests a few pages of a server that has just started, as a visitor would. The first requests load thousands of
 * classes, and no user should wait for that. It only reads, and only what anyone may see.
 */
final class FirstVisit {
    private static final Logger LOG = LoggerFactory.getLogger(FirstVisit.class);
    private static final int PATIENCE_MILLIS = 30_000;

    /** The game page's static files. Fetching them all also makes the JIT compile the code that serves a file. */
    private static final List<String> FOLDERS = List.of("/css/", "/js/common/", "/js/map/", "/js/viewer/");

    private final ConfigurableApplicationContext context;
    private final String address;
    private final Map<String, Integer> statuses = new LinkedHashMap<>();

    FirstVisit(ConfigurableApplicationContext context) {
        this.context = context;
        this.address = ServerApplication.address(context);
    }

    void begin() {
        Thread visitor = new Thread(
                () -> {
                    try {
                        LOG.debug("The server visited itself: {}", visit());
                    } catch (IOException | RuntimeException e) {
                        LOG.debug("The server could not visit itself, so its first pages will be slow.", e);
                    }
                },
                "first-visit");
        visitor.setDaemon(true);
        visitor.start();
    }

    /** Gives the status of each answer, by its path. */
    Map<String, Integer> visit() throws IOException {
        // If /games needs a login, the login page warms up the template engine instead.
        if (fetch("/games").isEmpty()) {
            fetch("/login");
        }
        String newest = Json.MAPPER
                .readTree(fetch("/api/games?size=1"))
                .at("/items/0/id")
                .asText("");
        if (!newest.isEmpty()) {
            fetch("/games/" + newest);
            fetch("/api/viewer/" + newest + "/outline");
            fetch("/api/viewer/" + newest + "/drawing");
        }
        for (String folder : FOLDERS) {
            for (Resource file : context.getResources("classpath:static" + folder + "*.*")) {
                fetch(folder + file.getFilename());
            }
        }
        return statuses;
    }

    /** Gives the body, or an empty string if the status is not 200. */
    private String fetch(String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        statuses.put(path, connection.getResponseCode());
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            connection.disconnect();
            return "";
        }
        try (InputStream body = connection.getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
