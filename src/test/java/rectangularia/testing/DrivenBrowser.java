package rectangularia.testing;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionFactory;
import rectangularia.support.Json;

/**
 * A browser with one tab, worked by real mouse and key events. Playwright drives only its own builds of Firefox and
 * WebKit, and Selenium needs geckodriver, which Debian 12 lacks, so the subclasses speak WebDriver themselves.
 */
public abstract class DrivenBrowser implements AutoCloseable {
    public static final String END = "\uE010";
    public static final String ENTER = "\uE007";

    static final Duration PATIENCE = Duration.ofMillis(Integer.getInteger("browser.patience", 120_000));

    /** Keeps in {@code scriptErrors} what a page throws, and where it breaks the content security policy. */
    static final String WATCH = """
            () => {
              if (window.scriptErrors) return;
              const seen = (window.scriptErrors = []);
              addEventListener("error", (e) => seen.push(`${e.message} at ${e.filename}:${e.lineno}`));
              addEventListener("unhandledrejection", (e) => seen.push(`${e.reason} at ${e.reason?.stack}`));
              addEventListener("securitypolicyviolation", (e) => seen.push(`${e.violatedDirective}: ${e.blockedURI}`));
            }""";

    /** The browser's home, with its profile and a log for each of its programs. */
    final Path folder = TestServer.scratchFolder();

    private final List<Process> processes = new ArrayList<>();

    /** Starts the browser. Call {@link #close} even if this fails. */
    public abstract void start() throws IOException;

    abstract void navigate(String url);

    /** The value of an expression that gives a string. */
    abstract String run(String expression);

    /** Sends the actions of one WebDriver input source. */
    abstract void perform(Map<String, Object> source);

    public void open(String url) {
        evaluate("window.isLeft = true");
        navigate(url);
        awaitTrue("!window.isLeft && document.readyState === 'complete'");
    }

    public JsonNode evaluate(String expression) {
        return Json.read(run("JSON.stringify((" + expression + ") ?? null)"), JsonNode.class);
    }

    /** The script errors of the page that is open. */
    public List<String> errors() {
        return List.of(Json.read(run("JSON.stringify(window.scriptErrors ?? [])"), String[].class));
    }

    public void awaitTrue(String expression) {
        awaitValue("Boolean(" + expression + ")", JsonNode::asBoolean);
    }

    /** Waits until the first match is shown and has these words. */
    public void awaitText(String selector, String words) {
        awaitValue(
                "(node => node?.getClientRects().length ? node.textContent : null)(" + find(selector) + ")",
                text -> text.isTextual() && text.asText().contains(words));
    }

    public void awaitCount(String selector, int count) {
        awaitValue("document.querySelectorAll(" + Json.write(selector) + ").length", found -> found.asInt() == count);
    }

    public void click(String selector) {
        click(selector, 0.5, 0.5);
    }

    /** Clicks at these shares of the first match's width and height, once it is enabled, uncovered and still. */
    public void click(String selector, double across, double down) {
        String aim = """
                (node => {
                  if (!node || node.disabled) return "missing or disabled";
                  node.scrollIntoView({ block: "nearest", behavior: "instant" });
                  const box = node.getBoundingClientRect();
                  const point = [box.x + %s * box.width, box.y + %s * box.height].map(Math.round);
                  return node.contains(document.elementFromPoint(...point)) ? point : "hidden or covered";
                })(%s)""".formatted(across, down, find(selector));
        AtomicReference<JsonNode> before = new AtomicReference<>();
        JsonNode point = awaitValue(aim, found -> found.equals(before.getAndSet(found)) && found.isArray());
        List<?> actions = List.of(
                Map.of("type", "pointerMove", "x", point.get(0), "y", point.get(1), "duration", 0),
                Map.of("type", "pointerDown", "button", 0),
                Map.of("type", "pointerUp", "button", 0));
        perform(Map.of("type", "pointer", "id", "mouse", "actions", actions));
    }

    public void type(String keys) {
        List<Map<String, String>> actions = new ArrayList<>();
        for (String key : keys.split("", 0)) {
            actions.add(Map.of("type", "keyDown", "value", key));
            actions.add(Map.of("type", "keyUp", "value", key));
        }
        perform(Map.of("type", "key", "id", "keyboard", "actions", actions));
    }

    @Override
    public void close() {
        // The screen was started first, and goes last.
        for (int i = processes.size() - 1; i >= 0; i--) {
            Process process = processes.get(i);
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        processes.clear();
    }

    /** Starts one of the browser's programs, with none of the user's desktop, settings or proxies. */
    void launch(String log, Map<String, String> environment, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        builder.environment().putAll(Map.of("HOME", folder.toString(), "LANG", "C.UTF-8"));
        builder.environment()
                .putAll(Map.of("DBUS_SESSION_BUS_ADDRESS", "disabled:", "DBUS_SYSTEM_BUS_ADDRESS", "disabled:"));
        processes.add(builder.start());
    }

    String read(String log) {
        try {
            return Files.readString(folder.resolve(log));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for a program to print this, and gives the pattern's group. */
    String awaitOutput(String log, String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        Matcher output =
                patiently(pattern + " in " + folder.resolve(log)).until(() -> wanted.matcher(read(log)), Matcher::find);
        return output.group(1);
    }

    /** A script that is sent while one page gives way to the next fails, so failures are tried again. */
    static ConditionFactory patiently(String what) {
        return await(what)
                .atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptions();
    }

    private JsonNode awaitValue(String expression, Predicate<JsonNode> wanted) {
        return patiently(expression).until(() -> evaluate(expression), wanted);
    }

    private static String find(String selector) {
        return "document.querySelector(" + Json.write(selector) + ")";
    }
}
