package rectangularia.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The system's Chromium, for a {@code @RegisterExtension} field. A test fails if a page throws or breaks the content
 * security policy.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
    private static final Path AXE = Path.of("frontend/node_modules/axe-core/axe.min.js");
    private static final int PATIENCE_MILLIS = Integer.getInteger("browser.patience", 60_000);
    private static com.microsoft.playwright.Browser chromium;

    private final List<BrowserContext> visitors = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    public static synchronized com.microsoft.playwright.Browser chromium() {
        if (chromium == null) {
            Path program = Needs.program("chromium", "chromium-browser", "google-chrome");
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            chromium = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of("--disable-gpu", "--disable-quic")));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        }
        return chromium;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        chromium();
    }

    /** Opens the address as a new visitor, at 1366×768. */
    public Page open(String url) {
        return open(url, new NewContextOptions().setViewportSize(1366, 768));
    }

    /** Opens the address on a new phone of 390×844, with a touch screen. */
    public Page openOnPhone(String url) {
        return open(
                url,
                new NewContextOptions()
                        .setViewportSize(390, 844)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    private Page open(String url, NewContextOptions device) {
        // TestNginx signs its own certificate.
        BrowserContext visitor = chromium().newContext(device.setIgnoreHTTPSErrors(true));
        visitors.add(visitor);
        visitor.setDefaultTimeout(PATIENCE_MILLIS);
        Page page = visitor.newPage();
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                errors.add(message.text());
            }
        });
        page.navigate(url);
        return page;
    }

    /** Fails on anything serious that axe-core finds on the page as it stands. */
    public static void assertAccessible(Page page) {
        Needs.that(Files.exists(AXE), "axe-core, which scripts/test installs");
        try {
            page.evaluate(Files.readString(AXE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Object found = page.evaluate("""
                async () => (await axe.run({ preload: false })).violations
                    .filter(rule => ["serious", "critical"].includes(rule.impact))
                    .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`))""");
        assertThat((List<?>) found).as("axe-core on " + page.url()).isEmpty();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        visitors.forEach(BrowserContext::close);
        visitors.clear();
        List<String> seen = List.copyOf(errors);
        errors.clear();
        assertThat(seen).as("errors in the browser").isEmpty();
    }
}
