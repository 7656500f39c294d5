package rectangularia.screenshots;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.awaitility.Awaitility;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;

/** A browser window that has a client's login or seat, and takes one picture. */
record Camera(Page page, String address) {
    private static final int MARGIN = 12;
    private static final int PATIENCE_MILLIS = 120_000;

    static Camera of(Client client, int width, int height) {
        return of(client, new NewContextOptions().setViewportSize(width, height));
    }

    static Camera onPhone(Client client) {
        return of(
                client,
                new NewContextOptions()
                        .setViewportSize(390, 760)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    private static Camera of(Client client, NewContextOptions device) {
        BrowserContext window = Browser.chromium()
                .newContext(device.setColorScheme(ColorScheme.LIGHT)
                        .setReducedMotion(ReducedMotion.REDUCE)
                        .setLocale("en-GB")
                        .setTimezoneId("UTC"));
        window.setDefaultTimeout(PATIENCE_MILLIS);
        String cookie = client.headers().get("Cookie");
        if (cookie != null) {
            String[] parts = cookie.split("=", 2);
            window.addCookies(List.of(new Cookie(parts[0], parts[1]).setUrl(client.address())));
        }
        return new Camera(window.newPage(), client.address());
    }

    Camera open(String path) {
        page.navigate(address + path);
        return this;
    }

    Camera await(String selector) {
        page.locator(selector).first().waitFor();
        return this;
    }

    /** Takes what the window shows, and closes it. */
    byte[] shoot() {
        return shoot(new Page.ScreenshotOptions());
    }

    /** Takes the band of the page from the top of one element to the foot of another, and closes the window. */
    byte[] shoot(String top, String foot) {
        BoundingBox main = settled().page.locator("main").boundingBox();
        BoundingBox last = page.locator(foot).last().boundingBox();
        double y = Math.max(0, page.locator(top).first().boundingBox().y - MARGIN);
        return shoot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setClip(main.x, y, main.width, last.y + last.height + MARGIN - y));
    }

    /** Takes what the window shows at once, and closes it. For a page with a countdown, which never comes to rest. */
    byte[] snap() {
        byte[] picture = capture(new Page.ScreenshotOptions());
        page.context().close();
        return picture;
    }

    /** Charts and progress bars glide, so this waits for two pictures that agree. */
    private byte[] shoot(Page.ScreenshotOptions frame) {
        AtomicReference<byte[]> last = new AtomicReference<>();
        byte[] picture = Awaitility.await()
                .pollInSameThread()
                .atMost(Duration.ofMillis(PATIENCE_MILLIS))
                .until(() -> capture(frame), next -> Arrays.equals(next, last.getAndSet(next)));
        page.context().close();
        return picture;
    }

    private byte[] capture(Page.ScreenshotOptions frame) {
        settled().page.mouse().move(0, 0);
        page.evaluate("document.activeElement.blur()");
        return page.screenshot(frame.setAnimations(ScreenshotAnimations.DISABLED));
    }

    /** Waits until the page has shown all that it was asked for. */
    Camera settled() {
        assertThat(page.locator("[aria-busy=true]")).hasCount(0);
        return this;
    }
}
