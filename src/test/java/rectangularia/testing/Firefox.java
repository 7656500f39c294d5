package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import rectangularia.support.Json;

/** The system's Firefox, headless, over WebDriver BiDi. */
public final class Firefox extends DrivenBrowser {
    /** Remote control turns most background services off. These stop the rest, and no host's name is looked up. */
    private static final String PREFERENCES = """
            user_pref("network.dns.disabled", true);
            user_pref("network.trr.mode", 5);
            user_pref("network.proxy.type", 0);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
            user_pref("app.normandy.enabled", false);
            user_pref("browser.region.network.url", "");
            user_pref("browser.newtabpage.enabled", false);
            user_pref("browser.newtab.preload", false);
            user_pref("datareporting.healthreport.uploadEnabled", false);
            user_pref("datareporting.usage.uploadEnabled", false);
            user_pref("dom.push.connection.enabled", false);
            user_pref("extensions.systemAddon.update.enabled", false);
            user_pref("media.gmp-manager.updateEnabled", false);
            user_pref("dom.ipc.processPrelaunch.enabled", false);
            """;

    private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
    private WebSocket socket;
    private String tab;
    private int commands;

    @Override
    public void start() throws IOException {
        Path program = Needs.program("firefox-esr");
        Path profile = Files.createDirectory(folder.resolve("profile"));
        Files.writeString(profile.resolve("user.js"), PREFERENCES);
        // Without the first, a release ignores services.settings.server.
        Map<String, String> environment = Map.of("MOZ_REMOTE_SETTINGS_DEVTOOLS", "1", "MOZ_CRASHREPORTER_DISABLE", "1");
        launch(
                "firefox.log",
                environment,
                program.toString(),
                "--headless",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port=0",
                "about:blank");
        String address = awaitOutput("firefox.log", "WebDriver BiDi listening on (\\S+)\\n");
        socket = Client.HTTP
                .newWebSocketBuilder()
                .connectTimeout(PATIENCE)
                .buildAsync(URI.create(address + "/session"), new AnswerReader())
                .join();
        send("session.new", Map.of("capabilities", Map.of()));
        tab = send("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
        send("browsingContext.setViewport", Map.of("context", tab, "viewport", Map.of("width", 1366, "height", 768)));
        send("script.addPreloadScript", Map.of("functionDeclaration", WATCH));
    }

    @Override
    void navigate(String url) {
        send("browsingContext.navigate", Map.of("context", tab, "url", url, "wait", "complete"));
    }

    @Override
    String run(String expression) {
        JsonNode outcome = send(
                "script.evaluate",
                Map.of("expression", expression, "target", Map.of("context", tab), "awaitPromise", false));
        if (outcome.has("exceptionDetails")) {
            throw new IllegalStateException(outcome.at("/exceptionDetails/text").asText() + " in " + expression);
        }
        return outcome.at("/result/value").asText();
    }

    @Override
    void perform(Map<String, Object> source) {
        send("input.performActions", Map.of("context", tab, "actions", List.of(source)));
    }

    private JsonNode send(String method, Map<String, ?> parameters) {
        CompletableFuture<JsonNode> coming = new CompletableFuture<>();
        answers.put(++commands, coming);
        socket.sendText(Json.write(Map.of("id", commands, "method", method, "params", parameters)), true)
                .join();
        JsonNode answer =
                coming.orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS).join();
        if (answer.has("error")) {
            throw new IllegalStateException(method + ": " + answer);
        }
        return answer.get("result");
    }

    private final class AnswerReader implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonNode answer = Json.read(text.toString(), JsonNode.class);
                text.setLength(0);
                CompletableFuture<JsonNode> coming =
                        answers.remove(answer.path("id").asInt());
                if (coming != null) {
                    coming.complete(answer);
                }
            }
            from.request(1);
            return null;
        }
    }
}
