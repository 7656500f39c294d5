package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

class LadderIT {
    private static final String TEAM = "<i>Night</i> Mail";
    private static final String UPLOADS_ON_CHART = """
            count => Chart.getChart("history").data.datasets
                .flatMap(line => line.data).filter(point => point.upload).length === count""";

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTeamSeesEachUploadRatedAndMarkedAndWatchesAGame() {
        TestBots.sandbox();
        try (Course course = Course.open(TestServer.scratchFolder())) {
            Client team = course.newTeam(TEAM);
            Course.uploadBot(team, "mail", "pass").expect(201);
            Page page = browser.open(team.address() + "/ladder");
            assertThat(page.locator("#never-on")).isVisible();

            course.instructor().submit("/ladder/on", Map.of());
            assertThat(page.locator("#ratings tbody tr")).hasCount(5);
            page.waitForFunction(UPLOADS_ON_CHART, 1);
            Course.uploadBot(team, "mail", "print('second')").expect(201);
            page.waitForFunction(UPLOADS_ON_CHART, 2);
            assertThat(page.locator("#ratings")).containsText("mail v2");

            course.instructor().submit("/ladder/off", Map.of());
            assertThat(page.locator("#activity")).hasText("Off");
            Browser.assertAccessible(page);
            page.selectOption("#shown", new SelectOption().setLabel(TEAM));
            page.locator("#recent a").first().click();
            assertThat(page.locator("#live-ranking")).containsText(TEAM);
        }
    }
}
