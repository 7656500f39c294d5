package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** WebKitGTK's MiniBrowser, which has Safari's engine, on a screen of its own and over WebDriver. */
public final class WebKit extends DrivenBrowser {
    private Client session;

    @Override
    public void start() throws IOException {
        Path driver = Needs.program("WebKitWebDriver");
        Path browser = miniBrowser();
        launch(
                "screen.log",
                Map.of(),
                Needs.program("Xvfb").toString(),
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "1024x768x24");
        String screen = ":" + awaitOutput("screen.log", "(?m)^(\\d+)\\n");

        // Started here and not by the driver, so that a busy machine may take its time.
        int inspector = freePort();
        Map<String, String> environment = Map.of(
                "DISPLAY", screen,
                "WEBKIT_INSPECTOR_SERVER", "127.0.0.1:" + inspector,
                "WEBKIT_DISABLE_COMPOSITING_MODE", "1",
                "GIO_USE_PROXY_RESOLVER", "dummy",
                "GSETTINGS_BACKEND", "memory",
                "NO_AT_BRIDGE", "1");
        launch("browser.log", environment, browser.toString(), "--automation");
        awaitListening(inspector);
        int port = freePort();
        launch(
                "driver.log",
                Map.of(),
                driver.toString(),
                "--host=127.0.0.1",
                "--port=" + port,
                "--target=127.0.0.1:" + inspector);
        awaitListening(port);

        Client client = new Client("http://127.0.0.1:" + port);
        Map<String, ?> wishes = Map.of("pageLoadStrategy", "none", "timeouts", Map.of("script", PATIENCE.toMillis()));
        JsonNode made = value(client.post("/session", Map.of("capabilities", Map.of("alwaysMatch", wishes))));
        session = new Client(
                client.address() + "/session/" + made.get("sessionId").asText());
    }

    @Override
    void navigate(String url) {
        value(session.post("/url", Map.of("url", url)));
    }

    /** Nothing can be run ahead of a page's own scripts, so the watch for errors begins with the first question. */
    @Override
    String run(String expression) {
        String script = "(" + WATCH + ")(); return " + expression;
        return value(session.post("/execute/sync", Map.of("script", script, "args", List.of())))
                .asText();
    }

    @Override
    void perform(Map<String, Object> source) {
        value(session.post("/actions", Map.of("actions", List.of(source))));
    }

    private static JsonNode value(Client.Answer answer) {
        if (answer.status() != 200) {
            throw new IllegalStateException(answer.text());
        }
        return answer.json().get("value");
    }

    /** Debian keeps it off the PATH, in a folder that is named after the processor and the version. */
    private static Path miniBrowser() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            Optional<Path> found = folders.flatMap(lib -> Stream.of("webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0")
                            .map(version -> lib.resolve(version).resolve("MiniBrowser")))
                    .filter(Files::isExecutable)
                    .findFirst();
            Needs.that(found.isPresent(), "WebKitGTK's MiniBrowser");
            return found.orElseThrow();
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    private void awaitListening(int port) {
        patiently("port " + port + "; the logs are in " + folder)
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }
}
