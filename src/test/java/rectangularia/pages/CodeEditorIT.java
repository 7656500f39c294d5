package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.Course;
import rectangularia.testing.TestDrafts;
import rectangularia.testing.TestServer;

class CodeEditorIT {
    private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

    private static Course course;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void open() {
        TestBots.sandbox();
        course = Course.open(TestServer.scratchFolder());
    }

    @AfterAll
    static void close() {
        if (course != null) {
            course.close();
        }
    }

    @Test
    void aTeamMendsACompileErrorInJavaPlaysAndLearnsWhyItLost() {
        Page page = logIn("Night Mail", passwordOfNewTeam("Night Mail"));
        page.getByText("Write in Java").click();
        assertThat(page.locator("#name")).hasValue("night-mail");
        int line = typeAbove(page, "if (game.isLeading", "Greeting.say();");
        page.reload();
        assertThat(page.locator(".CodeMirror")).containsText("Greeting.say();");

        page.click("#play");
        assertThat(page.locator("#problems")).containsText("MyBot.java, line " + line);
        assertThat(page.locator(".CodeMirror-code > div:has(.line-error)")).containsText("Greeting.say();");
        assertThat(page.locator(".line-error")).containsText("cannot find symbol");
        Browser.assertAccessible(page);

        page.click("#add-file");
        page.fill("#new-path", "Other.java");
        page.keyboard().press("Enter");
        page.keyboard().insertText("public class Greeting { static void say() { System.out.println(\"<b>hello\"); } }");
        page.click("#rename-file");
        page.fill("#new-path", "Greeting.java");
        page.keyboard().press("Enter");
        page.keyboard().press("Control+Enter");
        assertThat(page.locator("#verdict")).containsText("Your bot ranked");
        assertThat(page.locator("#output")).containsText("<b>hello");
        assertThat(page.locator("#problems li")).hasCount(0);

        GamePage game = new GamePage(page.waitForPopup(() -> page.click("#next a[href*='tab=why']")));
        assertThat(game.find("#why")).containsText("night-mail");
        assertThat(game.find("#why button").first()).containsText("In auction");
        Browser.assertAccessible(game.settled().page());
        String auction = game.find("#why button").first().innerText().replaceAll("In auction (\\d+).*", "$1");
        game.click("#why button").tab("auction");
        assertThat(game.find("#auction-title")).containsText(Pattern.compile("Auction " + auction + "\\b"));
    }

    @Test
    void aTeamMendsASyntaxErrorAndAnExceptionInPythonAndWatchesItsGame() {
        Page page = logIn("Pythons", passwordOfNewTeam("Pythons"));
        page.getByText("Write in Python").click();
        page.selectOption(
                "#map", course.visitor().json("/api/maps/bypass").get("id").asText());
        int line = typeAbove(page, "if game.is_leading", "speed = 1 /");
        page.click("#play");
        assertThat(page.locator("#problems")).containsText("bot.py, line " + line + "SyntaxError");

        page.click("#problems button");
        page.keyboard().press("End");
        page.keyboard().type(" 0");
        page.click("#play");
        assertThat(page.locator("#problems")).containsText("bot.py, line " + line + "ZeroDivisionError");
        assertThat(page.locator("#verdict")).containsText("foul");

        page.click("#problems button");
        page.keyboard().press("End");
        page.keyboard().type(".5");
        page.click("#play");
        assertThat(page.locator("#verdict")).hasAttribute("data-tone", "good");
        assertThat(page.locator(".line-error")).hasCount(0);
        GamePage game = new GamePage(
                page.waitForPopup(() -> page.getByText("Watch the game").click()));
        assertThat(game.press("End").find("#ranking")).containsText("pythons");
    }

    @Test
    void aTeammatesNewerVersionIsNotPassedOverUnawaresAndTheTwoCanBeCompared() {
        String password = passwordOfNewTeam("Pair");
        var teammate = course.visitor().logIn("Pair", password);
        teammate.post("/api/drafts/save?after=0", TestDrafts.of("pair", TestDrafts.python(0)))
                .expect(201);
        Page page = logIn("Pair", password);
        page.click("a[href='/bots/pair']");
        page.getByLabel("Edit version 1").click();
        typeAbove(page, "start = ", "# mine");
        teammate.post("/api/drafts/save?after=1", TestDrafts.of("pair", TestDrafts.python(20)))
                .expect(201);

        page.click("#save");
        assertThat(page.locator("#verdict")).containsText("Not saved: pair has a version 2");
        Page theirs = page.waitForPopup(() -> page.getByText("Open version 2").click());
        assertThat(theirs.locator("#other-drafts")).hasText("Your draft from version 1");
        page.getByText("Save mine anyway").click();
        assertThat(page.locator("#verdict")).containsText("Saved as version 3");
        page.reload();
        assertThat(page.locator("#state")).hasText("This is version 3 of pair.");
        typeAbove(page, "start = ", "# second thoughts");
        page.onceDialog(Dialog::accept);
        page.click("#discard");
        assertThat(page.locator(".CodeMirror")).containsText("# mine");
        assertThat(page.locator(".CodeMirror")).not().containsText("# second thoughts");

        page.navigate(course.server().address() + "/bots/pair");
        Browser.assertAccessible(page);
        page.click("button:text-is('Compare')");
        assertThat(page.locator("#apart a").first()).isVisible();
        Browser.assertAccessible(page);
        page.click("#stop button");
        assertThat(page.locator("#finding")).containsText("stopped early");
    }

    @Test
    void errorsAreMarkedAtTheInnermostLineOfTheBotsOwnFiles() {
        Page page = browser.open(course.server().address() + "/login");
        String log = """
                Traceback (most recent call last):
                  File "/opt/host/rectangularia.py", line 400, in play
                  File "./bot.py", line 9, in turn
                    best = pick(game)
                  File "./lib/random.py", line 3, in pick
                  File "/usr/lib/python3.11/random.py", line 370, in choice
                IndexError: empty
                java.lang.NullPointerException: no lot
                \tat java.base/java.util.Objects.requireNonNull(Objects.java:209)
                \tat rectangularia.auction.Lot.of(Lot.java:30)
                \tat mine.Lot.price(Lot.java:12)
                \tat mine.MyBot.turn(MyBot.java:20)
                """;
        List<String> files =
                List.of("bot.py", "lib/random.py", "random.py", "src/mine/Lot.java", "src/mine/MyBot.java");

        Object marks = page.evaluate("""
                async ({ log, files }) => (await import("/js/code-editor/marks.js"))
                    .findMarks(log, files, ["KeyError: 'x' (bot.py:4)", "A-B needs at least 110,000"])
                    .map(({ path, line, message }) => `${path}:${line} ${message}`)""", Map.of("log", log, "files", files));

        assertThat(marks)
                .isEqualTo(List.of(
                        "lib/random.py:3 IndexError: empty",
                        "src/mine/Lot.java:12 java.lang.NullPointerException: no lot",
                        "bot.py:4 KeyError: 'x'"));
    }

    private static String passwordOfNewTeam(String name) {
        return course.createTeam(name).get("password").asText();
    }

    /** Ends on the Bots page. */
    private Page logIn(String team, String password) {
        Page page = browser.open(course.server().address() + "/login");
        page.fill("[name=name]", team);
        page.fill("[name=password]", password);
        page.click("button.primary");
        page.click("nav a[href='/bots']");
        return page;
    }

    /** Types a new line above the first that has some code, and gives the new line's number. */
    private static int typeAbove(Page page, String code, String text) {
        assertThat(page.locator("#editor")).hasAttribute("aria-busy", "false");
        int line = (Integer) page.evaluate("""
                code => {
                  const editor = %s;
                  const line = editor.getValue().split("\\n").findIndex(text => text.includes(code));
                  editor.focus();
                  editor.setCursor({ line: line - 1 });
                  return line;
                }""".formatted(EDITOR), code);
        page.keyboard().press("Enter");
        page.keyboard().type(text);
        return line + 1;
    }
}
