package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.Course;
import rectangularia.testing.TestCommands;

class TeamIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTeamLogsInUploadsABotAndWatchesItsPracticeGame(@TempDir Path folder) {
        TestBots.sandbox();
        TestCommands.run("bot", "new", folder.resolve("rocket"), "--language", "python");
        try (Course course = Course.open(folder)) {
            Page teacher = browser.open(course.server().address() + "/teams");
            logIn(teacher, "instructor", Course.PASSWORD);
            teacher.fill("[name=name]", "Night <b>Mail</b>");
            teacher.getByText("Show the teams").click();
            assertThat(teacher.locator("#plan tbody th")).hasText("Night <b>Mail</b>");
            Browser.assertAccessible(teacher);
            teacher.getByText("Create the teams").click();
            String password = teacher.textContent(".slips .secret");
            Browser.assertAccessible(teacher);

            Page page = browser.open(course.server().address() + "/");
            page.getByText("Log in to play").click();
            logIn(page, "Night <b>Mail</b>", "a guess");
            assertThat(page.locator(".notice.error")).containsText("wrong");
            assertThat(page.locator("[name=name]")).hasValue("Night <b>Mail</b>");
            Browser.assertAccessible(page);
            logIn(page, "Night <b>Mail</b>", password);

            page.click("nav a[href='/bots']");
            page.fill("[name=name]", "rocket");
            page.setInputFiles("[name=file]", folder.resolve("rocket/bot.py"));
            page.getByText("Upload and check").click();
            assertThat(page.locator("main")).containsText("nothing wrong");
            page.getByText("Play a game").click();
            page.selectOption(
                    "[name=map]",
                    course.visitor().json("/api/maps/bypass").get("id").asText());
            page.getByText("Start the game").click();
            new GamePage(page).settled().page().selectOption("#speed", "64");
            assertThat(page.locator("#ranking")).containsText("rocket");

            page.click("nav a[href='/account']");
            assertThat(page.locator("h1")).hasText("Night <b>Mail</b>");
            page.getByText("Log out").click();
            assertThat(page.getByText("Log in to play")).isVisible();
        }
    }

    private static void logIn(Page page, String name, String password) {
        page.fill("[name=name]", name);
        page.fill("[name=password]", password);
        page.click("button.primary");
    }
}
