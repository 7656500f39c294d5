package rectangularia.benchmarks;

import com.microsoft.playwright.Page;
import java.util.List;
import rectangularia.testing.Browser;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestServer;

/** From a click on Play in the editor until the page says that the bidding has begun. */
public final class CodeEditorBenchmark {
    private static final int CLICKS = 8;

    /** Each click has new code, so that no build is found in the cache. */
    private static final String CLICK = """
            async (comment) => {
              const editor = document.querySelector(".CodeMirror").CodeMirror;
              editor.replaceRange(`${comment} ${Math.random()}\\n`, { line: 0, ch: 0 });
              const verdict = document.querySelector("#verdict");
              const until = async (pattern) => {
                while (!pattern.test(verdict.textContent)) {
                  if (verdict.dataset.tone === "bad") throw new Error(verdict.textContent);
                  await new Promise((resolve) => setTimeout(resolve, 5));
                }
              };
              const began = performance.now();
              document.querySelector("#play").click();
              await until(/^Playing|^Your bot ranked/);
              const millis = performance.now() - began;
              await until(/^Your bot ranked/);
              if (verdict.dataset.tone === "bad") throw new Error(verdict.textContent);
              return millis;
            }""";

    private CodeEditorBenchmark() {}

    public static void main(String[] args) {
        try (ServerProcess server = Served.start(TestServer.scratchFolder())) {
            Page page = Browser.chromium().newPage();
            for (String language : List.of("java", "python")) {
                page.navigate(server.client().address() + "/write?language=" + language);
                page.waitForSelector("#editor[aria-busy=false]");
                double[] millis = new double[CLICKS];
                for (int click = 0; click < CLICKS; click++) {
                    millis[click] = ((Number) page.evaluate(CLICK, language.equals("java") ? "//" : "#")).doubleValue();
                }
                Served.report("From the click to a playing game, in " + language, millis);
            }
        }
        System.exit(0);
    }
}
