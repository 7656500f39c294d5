package rectangularia.benchmarks;

import com.microsoft.playwright.Browser.NewPageOptions;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import rectangularia.testing.Browser;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/** Dragging towns in the map editor: {@code scripts/bench mapEditor [MAP]}. */
public final class MapEditorBenchmark {
    private static final int DRAGS = 10;

    /** Moves the pointer at every frame for a second, lets go, and waits until the figures are current and drawn. */
    private static final String DRAG = """
            async town => {
              const frame = () => new Promise(requestAnimationFrame);
              const dot = document.querySelector(`[data-town="${town}"]`);
              const box = dot.getBoundingClientRect();
              const send = (type, step) => document.querySelector("#sheet").dispatchEvent(new PointerEvent(type, {
                bubbles: true, isPrimary: true, pointerId: 1, pointerType: "mouse",
                clientX: box.x + box.width / 2 + 40 * Math.sin(step / 7),
                clientY: box.y + box.height / 2 + 40 * (1 - Math.cos(step / 7)),
              }));
              send("pointerdown", 0);
              const began = await frame();
              let step = 0, drawn = 0, now = began;
              while (now - began < 1000) {
                const before = dot.outerHTML;
                send("pointermove", ++step);
                now = await frame();
                if (dot.outerHTML !== before) drawn++;
              }
              const stopped = performance.now();
              send("pointermove", ++step);
              send("pointerup", step);
              while (document.querySelector("#editor").ariaBusy !== "false") await frame();
              await frame();
              return [1000 * drawn / (now - began), performance.now() - stopped];
            }""";

    private MapEditorBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (ServerProcess server = Served.start(TestServer.scratchFolder());
                Page page = Browser.chromium().newPage(new NewPageOptions().setViewportSize(1920, 1080))) {
            String map = Served.map(server.client(), args.length > 0 ? args[0] : "provinces");
            page.navigate(server.client().address() + "/maps/draw?copy=" + map);
            page.waitForSelector("#editor[aria-busy=false] [data-town='0']");
            page.click("#free-all");
            // A new profile keeps Chromium busy for a while, and that is no cost of the page.
            page.waitForTimeout(2000);
            int towns = page.locator("[data-town]").count();
            double[] rates = new double[DRAGS];
            double[] delays = new double[DRAGS];
            for (int drag = 0; drag < DRAGS; drag++) {
                List<?> measured = (List<?>) page.evaluate(DRAG, drag * towns / DRAGS);
                rates[drag] = ((Number) measured.get(0)).doubleValue();
                delays[drag] = ((Number) measured.get(1)).doubleValue();
            }
            Arrays.sort(rates);
            System.out.printf(
                    "Frames a second, with %d towns: median %.0f, worst %.0f%n", towns, rates[DRAGS / 2], rates[0]);
            Served.report("From the last move to its figures", delays);
            page.click("#try");
            System.out.printf("Try it: %.0f ms%n", Served.millis(() -> page.waitForSelector("#verdicts ul")));
            System.out.println(page.locator("#verdicts small").textContent());
        }
        System.exit(0);
    }
}
