package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;

/** The game page, as a test works it. */
record GamePage(Page page) {
    /** Waits until the page has shown all that it was asked for. */
    GamePage settled() {
        assertThat(page.locator("#viewer")).hasAttribute("aria-busy", "false");
        return this;
    }

    GamePage press(String... keys) {
        for (String key : keys) {
            settled().page.keyboard().press(key);
        }
        return settled();
    }

    GamePage click(String selector) {
        settled().page.click(selector);
        return settled();
    }

    /** Opens a tab by way of its question. */
    GamePage tab(String tab) {
        return click(".questions [data-tabs~='" + tab + "']").click("#tab-" + tab);
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    int position() {
        return Integer.parseInt(settled().page.getAttribute("#viewer", "data-at"));
    }

    /** A company's line in the ranking, with a space between its cells. */
    String row(int company) {
        return settled()
                .find("#live-ranking [data-company='" + company + "']")
                .innerText()
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** Links are often thin and upright, which Playwright takes for invisible, so this goes by the pointer. */
    GamePage pointAtLink(int link) {
        List<?> middle = (List<?>)
                settled()
                        .find("[data-reach='" + link + "']")
                        .evaluate(
                                "path => { const box = path.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]; }");
        page.mouse().move(((Number) middle.get(0)).doubleValue(), ((Number) middle.get(1)).doubleValue());
        return this;
    }

    GamePage clickLink(int link) {
        pointAtLink(link);
        page.mouse().down();
        page.mouse().up();
        return settled();
    }

    /** The numbers of the links that match a selector, such as ".dim". */
    List<Integer> links(String selector) {
        return ((List<?>) settled()
                        .find(".link" + selector)
                        .evaluateAll("paths => paths.map(path => Number(path.dataset.link))"))
                .stream().map(number -> ((Number) number).intValue()).toList();
    }

    /** All that the moment decides: banner, map, ranking, panel and timeline. */
    String look() {
        return (String) settled().page.evaluate("""
                () => [...document.querySelectorAll(
                    "#banner, .link, .halo, #live-ranking, .panel:not([hidden]), .timeline")]
                    .map(part => part.outerHTML).sort().join("\\n") + document.querySelector("#position").value""");
    }
}
