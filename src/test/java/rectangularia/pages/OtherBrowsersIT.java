package rectangularia.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.hosting.TestBots;
import rectangularia.server.games.Company;
import rectangularia.testing.Client;
import rectangularia.testing.DrivenBrowser;
import rectangularia.testing.Firefox;
import rectangularia.testing.Needs;
import rectangularia.testing.Phone;
import rectangularia.testing.TestRecords;
import rectangularia.testing.TestServer;
import rectangularia.testing.WebKit;

/** One real task on each page that leans on scripts, in the engines that the other tests leave out. */
class OtherBrowsersIT {
    enum Engine {
        FIREFOX,
        WEBKIT
    }

    private static final Map<Engine, DrivenBrowser> STARTED = new EnumMap<>(Engine.class);
    private static String tournament;

    private final Client client = TestServer.shared().client();
    private DrivenBrowser browser;

    @ParameterizedTest
    @EnumSource
    void seekingChangesTheMapAndTheRanking(Engine engine) throws IOException {
        open(engine, "/games/" + client.importGame(TestRecords.example("X", "Y", "Z")) + "?at=1");
        browser.awaitText("#viewer[aria-busy=false] #progress", "Start");
        browser.awaitCount(".link.c1", 0);

        browser.click("#position", 0.65, 0.5);
        browser.awaitText("#viewer[aria-busy=false] #progress", "Auction 3 of 4");
        browser.awaitCount(".link.c1", 2);
        browser.awaitText("#live-ranking [data-company='1']", "₤50.0K");

        browser.type(DrivenBrowser.END);
        browser.awaitText("#banner", "Z wins");
        browser.awaitCount(".link.c2", 3);
        browser.awaitText("#ranking li", "Z₤1.97M");
    }

    @ParameterizedTest
    @EnumSource
    void theProjectorPlaysOnToThePodium(Engine engine) throws IOException {
        open(engine, tournament() + "/projector?game=2&at=1&speed=64");
        browser.awaitText("#projector[aria-busy=false] #game-title", "Game 2 of 2");
        browser.awaitCount("#live-ranking [data-company]", 2);
        browser.awaitText("#so-far-title", "after 1 game");

        browser.click("#play");

        browser.awaitText("#podium", "traffic");
        browser.awaitText("#so-far-title", "after 2 games");
    }

    @ParameterizedTest
    @EnumSource
    void aFinishedTournamentHasItsDebrief(Engine engine) throws IOException {
        open(engine, tournament());

        browser.awaitCount("#cards .player-card", 2);
        browser.awaitText("#families", "builder");
        browser.awaitText("#review", "of travellers change company");
    }

    @ParameterizedTest
    @EnumSource
    void theMapEditorAddsATownAndGivesFigures(Engine engine) throws IOException {
        open(engine, "/maps/draw?copy=example");
        browser.awaitText("#editor[aria-busy=false] #summary", "6 towns, 6 links, ₤2.00M");

        browser.click("[data-tool=town]");
        browser.click("#sheet", 0.7, 0.75);
        browser.awaitText("#editor[aria-busy=false] #summary", "7 towns, 6 links");
        browser.click("#link-other");
        browser.awaitText("#editor[aria-busy=false] #summary", "7 towns, 7 links");
        browser.click("#override");
        browser.type("9" + DrivenBrowser.ENTER);

        // Nine travellers a year go some 950 km, at a lira for each.
        browser.awaitTrue("/7 links, ₤2\\.0[7-9]M/.test(document.querySelector('#summary').textContent)");
    }

    @ParameterizedTest
    @EnumSource
    void aSeatGivesAnOrderAndSeesItLead(Engine engine) throws IOException {
        open(engine, "/join");
        String game = client.startGame("example", 1, Company.PERSON.name(), Company.PERSON.name());
        try {
            String code = Phone.codeOf(client, game);
            Phone.takeSeat(client, code, "Rival");
            client.send("POST", "/api/halls/" + game + "/options?countdownSeconds=300")
                    .expect(204);
            browser.click("[name=code]");
            browser.type(code.toLowerCase(Locale.ROOT));
            browser.click("[name=name]");
            browser.type("ada");
            browser.click("button.primary");
            browser.click("#cards[open] #skip-cards");
            browser.awaitText("#you", "ada");
            client.send("POST", "/api/halls/" + game + "/start").expect(204);
            browser.awaitText("#banner", "Auction 1");

            browser.click("[data-reach='0']");
            browser.awaitText("#to-lead", "₤");
            browser.click("#limit");
            browser.type("900k");
            browser.click("#bid:not([aria-disabled])");

            browser.awaitText("#standing", "up to ₤900K for A–B");
            browser.awaitText("#banner", "You lead on A–B");
        } finally {
            client.send("POST", "/api/games/" + game + "/cancel");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCodeEditorPlaysWhatWasTyped(Engine engine) throws IOException {
        TestBots.sandbox();
        Needs.program("python3");
        open(engine, "/write?language=python");
        browser.awaitText("#editor[aria-busy=false] #state", "This is the template");
        String smallMap = client.json("/api/maps/example").get("id").toString();
        browser.evaluate("document.querySelector('#map').value = " + smallMap);

        browser.click(".CodeMirror-line");
        browser.awaitCount(".CodeMirror-focused", 1);
        browser.evaluate("""
                (editor => editor.setCursor(editor.getValue().split("\\ndef turn")[0].split("\\n").length - 1))(
                    document.querySelector(".CodeMirror").CodeMirror)""");
        browser.type(DrivenBrowser.ENTER + "print('typed', 50 - 8)");
        browser.awaitText("#state", "A draft from the template");
        browser.click("#play");

        browser.awaitText("#verdict", "Your bot ranked");
        browser.awaitText("#output", "typed 42");
    }

    @ParameterizedTest
    @EnumSource
    void aScriptErrorDoesNotGoUnseen(Engine engine) throws IOException {
        open(engine, "/write?language=java");
        browser.awaitText("#editor[aria-busy=false] #state", "template");
        browser.evaluate("document.querySelector('#new-file-title').remove()");

        browser.click("#add-file");

        await().atMost(Duration.ofMinutes(2))
                .until(browser::errors, errors -> errors.toString().contains("#new-file-title"));
        browser.open("about:blank");
    }

    private void open(Engine engine, String path) throws IOException {
        if (!STARTED.containsKey(engine)) {
            DrivenBrowser fresh = engine == Engine.FIREFOX ? new Firefox() : new WebKit();
            try {
                fresh.start();
                STARTED.put(engine, fresh);
            } finally {
                if (!STARTED.containsKey(engine)) {
                    fresh.close();
                }
            }
        }
        browser = STARTED.get(engine);
        browser.open(client.address() + path);
    }

    private String tournament() {
        if (tournament == null) {
            Map<String, ?> request = Map.of(
                    "name",
                    "Engines",
                    "maps",
                    List.of("example"),
                    "players",
                    List.of("traffic", "builder"),
                    "games",
                    2,
                    "seed",
                    5);
            tournament =
                    "/tournaments/" + client.post("/api/tournaments", request).id();
        }
        client.awaitStatus("/api" + tournament, "FINISHED");
        return tournament;
    }

    @AfterEach
    void noScriptFailed() {
        if (browser != null) {
            List<String> errors = browser.errors();
            browser.open("about:blank");
            assertThat(errors).as("errors in the browser").isEmpty();
        }
    }

    @AfterAll
    static void closeBrowsers() {
        STARTED.values().forEach(DrivenBrowser::close);
        STARTED.clear();
    }
}
