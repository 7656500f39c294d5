package rectangularia.server.bots;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Browser;
import rectangularia.testing.TestServer;

class BotPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private static void upload(Page page, String file, String text) {
        page.getByLabel("File").setInputFiles(new FilePayload(file, "text/plain", text.getBytes(UTF_8)));
        page.getByText("Upload and check").click();
    }

    @Test
    void aStudentUploadsABotMendsItFromTheReportAndPlaysIt() {
        TestBots.sandbox();
        TestServer server = TestServer.shared();
        TestBots.write(server.folder(), "bots/unfinished/bot.yml", "run: python3");
        Page page = browser.open(server.address() + "/bots");
        page.getByLabel("Name").fill("express");

        upload(page, "notes.txt", "No bot.");
        assertThat(page.locator("[role=alert]")).containsText("is not a .zip");
        assertThat(page.getByLabel("Name")).hasValue("express");
        Browser.assertAccessible(page);

        upload(page, "MyBot.java", TestBots.java("int x = \"<img src=x>\";"));
        assertThat(page.locator("#report")).containsText("MyBot.java:6: incompatible types");
        assertThat(page.locator("#report")).containsText("<img src=x>");

        upload(page, "MyBot.java", TestBots.java(""));
        assertThat(page.locator("#report")).containsText("It did nothing wrong.");
        assertThat(page.locator("main")).containsText("New games play version 2.");
        Browser.assertAccessible(page);

        page.getByText("Play a game").click();
        assertThat(page.locator("[name=players]").first()).hasValue("express");

        page.goBack();
        page.onDialog(Dialog::accept);
        page.getByText("Delete").click();
        assertThat(page.locator("h1")).hasText("Bots");
        assertThat(page.locator("main")).not().containsText("express");
    }
}
