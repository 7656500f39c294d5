package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.hosting.TestBots;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.server.rounds.TestClock;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Course;

/** A round whose second game fails, until the instructor plays it again. */
class FailedGamesIT {
    private static final String WARNING = "1 game failed";

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void whateverCallsATournamentFinishedSaysThatAGameFailed(@TempDir Path folder) {
        TestBots.sandbox();
        TestClock.set(Instant.parse("2031-01-01T00:00:00Z"));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            Client instructor = course.instructor();
            JdbcTemplate jdbc = course.server().bean(JdbcTemplate.class);
            jdbc.execute("ALTER TABLE games ADD CONSTRAINT jinx CHECK (slot <> 1 OR status <> 'FINISHED')");
            String round = Course.planRound(
                    instructor, Map.of("maps", "example", "players", "frugal", "games", "3", "hiding", "RESULTS"));
            Course.uploadBot(course.newTeam("Lonely"), "lonely", "pass").expect(201);
            TestClock.set(Instant.parse("3000-01-01T00:00:00Z"));
            String tournament = "/tournaments/" + RoundSteps.awaitPlayed(course, round);
            List<String> pages = List.of("/tournaments", "/rounds", "/rounds/" + round);
            List<String> lists = pages.subList(0, 2);
            List<String> downloads =
                    List.of("/api" + tournament + "/standings.csv", "/api/rounds/" + round + "/results.zip");

            lists.forEach(page -> assertThat(instructor.get(page).text()).contains(WARNING, "Incomplete"));
            pages.forEach(page ->
                    assertThat(course.visitor().get(page).expect(200).text()).doesNotContain(WARNING));
            assertThat(instructor
                            .json("/api/tournaments")
                            .at("/items/0/gamesFailed")
                            .asInt())
                    .isOne();
            downloads.forEach(path -> assertThat(instructor.get(path).header("Content-Disposition"))
                    .contains("-incomplete-"));
            assertThat(RoundSteps.unzip(instructor.get(downloads.get(1)).bytes()))
                    .containsKey("INCOMPLETE.txt");

            Page page = logIn(course, tournament);
            assertThat(page).hasURL(course.server().address() + "/rounds/" + round);
            assertThat(page.locator("#failed")).hasText(WARNING);
            assertThat(page.locator("#podium")).isHidden();
            Page projector = page.context().newPage();
            projector.navigate(course.server().address() + tournament + "/projector?game=4");
            assertThat(projector.locator("#incomplete")).containsText(WARNING);
            assertThat(projector.locator("#incomplete")).isVisible();

            jdbc.execute("ALTER TABLE games DROP CONSTRAINT jinx");
            page.click("[data-order=retry]:visible");
            assertThat(page.locator("#progress")).containsText("3 of 3 games finished");
            assertThat(page.locator("#failed")).isHidden();
            assertThat(projector.locator("#so-far-title")).hasText("Standings after 3 games");
            assertThat(projector.locator("#incomplete")).isHidden();
            pages.forEach(path -> assertThat(instructor.get(path).text()).doesNotContain(WARNING));
            downloads.forEach(path -> assertThat(instructor.get(path).header("Content-Disposition"))
                    .doesNotContain("incomplete"));
            assertThat(RoundSteps.unzip(instructor.get(downloads.get(1)).bytes()))
                    .doesNotContainKey("INCOMPLETE.txt");
        }
    }

    private Page logIn(Course course, String next) {
        Page page = browser.open(course.server().address() + "/login?next=" + next);
        page.fill("[name=name]", "instructor");
        page.fill("[name=password]", Course.PASSWORD);
        page.click("button.primary");
        return page;
    }
}
