package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.server.rounds.TestClock;
import rectangularia.testing.Browser;
import rectangularia.testing.Client;
import rectangularia.testing.Course;

class TermIT {
    private static final Instant DEADLINE = Instant.parse("2031-10-03T15:00:00Z");

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTermRunsFromThePastedListToTheDownloadedResults(@TempDir Path folder) throws IOException {
        TestBots.sandbox();
        TestClock.set(DEADLINE.minus(Duration.ofDays(3)));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            Page teacher = logIn(course, "/teams", "instructor", Course.PASSWORD);
            teacher.getByLabel("Type or paste a list")
                    .fill("Student\tTeam\nA\tNight Mail\nB\tNight Mail\nC\t=Owls\nD\tAbsent");
            teacher.getByText("Show the teams").click();
            teacher.getByText("Create the teams").click();
            assertThat(teacher.locator(".slips b")).hasText(new String[] {"Night Mail", "=Owls", "Absent"});
            List<String> passwords = teacher.locator(".slips .secret").allTextContents();

            planRound(teacher);

            Client owls = course.visitor().logIn("=Owls", passwords.get(1));
            Course.uploadBot(owls, "final_v2", "pass").expect(201);
            Course.uploadMap(owls, "Roost");
            Page student = logIn(course, "/bots", "Night Mail", passwords.get(0));
            upload(student, TestBots.write(folder, "bot.py", TestBots.python("first = 1")));
            upload(student, TestBots.write(folder, "bot.py", TestBots.python("second = 2")));
            student.click("nav a[href='/rounds']");
            student.getByText("Your entry").click();
            assertThat(student.locator("#next-round")).containsText("3 Oct 2031, 17:00 CEST");
            student.selectOption("[name=version]", "bot/1");
            student.getByText("Enter the bot").click();
            assertThat(student.locator("#entered-bot .entered")).containsText("Pinned");
            Browser.assertAccessible(student);
            student.getByText("Week 1").click();
            assertThat(student.locator("#own-entry")).containsText("bot, version 1");
            teacher.reload();
            assertThat(teacher.locator("#entries tbody tr"))
                    .containsText(new String[] {"final_v2, version 1", "Nothing handed in", "bot, version 1"});
            Browser.assertAccessible(teacher);

            TestClock.set(DEADLINE.plusSeconds(1));
            String tournament = RoundSteps.awaitPlayed(course, teacher.url().replaceFirst(".*/", ""));
            student.reload();
            assertThat(student.locator("main")).containsText("The instructor will reveal the results");
            owls.get("/tournaments/" + tournament).expect(404);
            teacher.reload();
            teacher.click("a.primary:visible");
            assertThat(teacher.locator("#tournament-standings")).containsText("Night Mail");
            teacher.getByText("Reveal to the class").click();
            assertThat(teacher.getByText("Revealed")).isVisible();
            student.reload();
            assertThat(student.locator("#podium")).containsText("=Owls");

            teacher.navigate(course.server().address() + "/rounds");
            teacher.click(".round-list a");
            Download download = teacher.waitForDownload(() -> teacher.click("a.primary:visible"));
            assertResults(RoundSteps.unzip(Files.readAllBytes(download.path())));
        }
    }

    private static void assertResults(Map<String, String> files) {
        Assertions.assertThat(files.get("standings.csv"))
                .contains(
                        "place,team,bot,version,games", ",Night Mail,bot,1,1,", ",'=Owls,final_v2,1,1,", ",Absent,,,");
        Assertions.assertThat(files.get("games.csv").lines().skip(1))
                .hasSize(3)
                .allMatch(row -> row.contains(",Roost,finished,"));
        Assertions.assertThat(files.get("standings.csv") + files.get("games.csv"))
                .doesNotContainPattern("\\.\\d{5}");
        Assertions.assertThat(files.get("code/Night-Mail/bot.py")).contains("first = 1");
        Assertions.assertThat(files).containsKeys("code/Owls/bot.py", "maps/Owls.zip", "entries.csv");
    }

    private Page logIn(Course course, String next, String name, String password) {
        Page page = browser.open(course.server().address() + "/login?next=" + next);
        page.fill("[name=name]", name);
        page.fill("[name=password]", password);
        page.click("button.primary");
        page.waitForURL(course.server().address() + next);
        return page;
    }

    private static void upload(Page page, Path folder) {
        page.click("nav a[href='/bots']");
        page.fill("#upload [name=name]", "bot");
        page.setInputFiles("[name=file]", folder.resolve("bot.py"));
        page.getByText("Upload and check").click();
        assertThat(page.locator("#report")).containsText("nothing wrong");
    }

    private static void planRound(Page teacher) {
        teacher.click("nav a[href='/rounds']");
        teacher.getByText("New round").click();
        teacher.fill("[name=name]", "Week 1");
        teacher.fill("[name=deadline]", "2031-10-03T17:00");
        teacher.selectOption("[name=zone]", "Europe/Berlin");
        teacher.check("[name=players][value=frugal]");
        teacher.fill("[name=games]", "1");
        teacher.selectOption("[name=hiding]", "MAPS_AND_RESULTS");
        assertThat(teacher.locator("#size")).containsText("3 games");
        Browser.assertAccessible(teacher);
        teacher.getByText("Save the round").click();
        assertThat(teacher.locator("h1")).hasText("Week 1");
    }
}
