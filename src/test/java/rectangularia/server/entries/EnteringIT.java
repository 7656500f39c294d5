package rectangularia.server.entries;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.Course;

class EnteringIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theStaffSaveATeamsExperimentEnterItAndGoBack(@TempDir Path folder) {
        TestBots.sandbox();
        try (Course course = Course.open(folder)) {
            Course.uploadBot(course.newTeam("Ants"), "ants", "pass").expect(201);
            Page page = browser.open(course.server().address() + "/login");
            page.locator("main input:not([type=password]):not([type=hidden])").fill("instructor");
            page.locator("[type=password]").fill(Course.PASSWORD);
            page.locator("[type=password]").press("Enter");
            assertThat(page.locator("[type=password]")).hasCount(0);
            page.navigate(course.server().address() + "/entries");
            page.locator("tbody th a").click();
            page.getByText("Upload a bot for it").click();

            byte[] fouling = TestBots.python("reply = 'hello'").getBytes(UTF_8);
            page.getByLabel("File").setInputFiles(new FilePayload("bot.py", "text/plain", fouling));
            page.getByLabel("Save without entering").check();
            page.getByText("Upload and check").click();
            assertThat(page.locator("#entry-summary"))
                    .hasText("Version 2 is kept, and not entered. The entry of Ants is ants, version 1.");
            Browser.assertAccessible(page);

            page.getByLabel("Edit version 2").click();
            assertThat(page.locator("#state")).containsText("version 2");
            page.getByLabel("Save without entering").check();
            page.locator("#save").click();
            assertThat(page.locator("#entry-summary")).containsText("Version 3 is kept, and not entered.");
            assertThat(page.locator("#go-back")).isHidden();

            page.getByLabel("Save without entering").uncheck();
            page.locator("#save").click();
            assertThat(page.locator("#go-back")).containsText("It has replaced ants, version 1, which passed");
            Browser.assertAccessible(page);

            page.getByText("Go back to it").click();
            assertThat(page.locator("#entered-bot .entered")).containsText("ants, version 1");
            assertThat(page.locator("#entered-bot")).containsText("Entered for the team by instructor (staff).");
            Browser.assertAccessible(page);
        }
    }
}
