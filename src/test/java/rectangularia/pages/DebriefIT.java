package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.server.rounds.TestClock;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

class DebriefIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTeacherReordersTheGamesWorthShowingAndPlaysJustThose() {
        Client client = TestServer.shared().client();
        Map<String, Object> request = Map.of(
                "name",
                "lesson",
                "maps",
                List.of("grid", "hub"),
                "players",
                List.of("traffic", "builder", "random", "frugal"),
                "games",
                4,
                "seed",
                5,
                "rules",
                Map.of("briskAfter", 0));
        String path = "/tournaments/" + client.post("/api/tournaments", request).id();
        client.awaitStatus("/api" + path, "FINISHED");
        JsonNode games = client.json("/api" + path + "/debrief").get("games");
        String second = games.at("/1/number").asText();

        Page page = browser.open(client.address() + path);

        assertThat(page.locator("#cards .player-card")).hasCount(4);
        assertThat(page.locator("#families .name")).hasText(new String[] {"traffic", "builder", "random", "frugal"});
        assertThat(page.locator("#review")).containsText("of travellers change company");
        Browser.assertAccessible(page);
        page.getByTitle("Show game " + second + " earlier").click();
        assertThat(page.locator("#shown-games p").first())
                .hasText(games.at("/1/why").asText());
        page.getByTitle("Drop game " + games.at("/0/number").asText()).click();
        assertThat(page.locator("#shown-games li")).hasCount(games.size() - 1);
        page.fill("#game-number", "99");
        page.press("#game-number", "Enter");
        assertThat(page.locator("#choice-trouble")).containsText("no finished game 99");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("#grid")).isHidden();
        assertThat(page.locator("#families")).isVisible();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

        page.click("#play-shown");
        assertThat(page.locator("#reason")).hasText(games.at("/1/why").asText());
        assertThat(page.locator("#game-title")).containsText("1 of " + (games.size() - 1) + " · Game " + second);
        page.click("#play");
        page.click("#next");
        assertThat(page.locator("#reason")).hasText(games.at("/2/why").asText());
        page.click("#discuss");
        page.waitForURL(url -> url.contains("/games/" + games.at("/2/id").asText() + "?at="
                + games.at("/2/at").asText()));
        page.click("#tab-state");
        assertThat(page.locator("#state-panel .verdict li")).hasCount(4);
    }

    @Test
    void aTeamSeesItsCardBesideThatOfItsLastRevealedRound(@TempDir Path folder) {
        TestBots.sandbox();
        TestClock.set(Instant.parse("2031-01-01T00:00:00Z"));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            String password = course.createTeam("<b>Owls").get("password").asText();
            Client team = course.visitor().logIn("<b>Owls", password);
            Course.uploadBot(team, "owl", "pass").expect(201);
            Course.uploadMap(team, "Roost");
            List<String> rounds = List.of(
                    plan(course, "Week 1", "01", "NOTHING"),
                    plan(course, "Week 2", "02", "MAPS_AND_RESULTS"),
                    plan(course, "Week 3", "03", "NOTHING"));
            TestClock.set(Instant.parse("2031-02-01T00:00:00Z"));
            rounds.forEach(round -> RoundSteps.awaitPlayed(course, round));

            Page page = browser.open(course.server().address() + "/login?next=/rounds/" + rounds.get(2));
            page.fill("[name=name]", "<b>Owls");
            page.fill("[name=password]", password);
            page.click("button.primary");

            assertThat(page.locator("#own-cards h4")).containsText(new String[] {"<b>Owls", "Before, in Week 1"});
            assertThat(page.locator("#map-cards")).containsText("<b>Owls made it");
            assertThat(page.locator("#add-game")).hasCount(0);
            course.instructor().submit("/rounds/" + rounds.get(1) + "/reveal", Map.of());
            page.reload();
            assertThat(page.locator("#own-cards .earlier")).containsText("Before, in Week 2");
        }
    }

    private static String plan(Course course, String name, String day, String hiding) {
        return Course.planRound(
                course.instructor(),
                Map.of("name", name, "deadline", "2031-01-" + day + "T12:00", "players", "frugal", "hiding", hiding));
    }
}
