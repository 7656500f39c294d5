package rectangularia.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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

/** One round in which nearly everything that a teacher meets goes wrong. */
class ExceptionsIT {
    private static final Instant DEADLINE = Instant.parse("2031-10-03T17:00:00Z");

    /** Crashes on the check's small maps, and plays on larger ones. */
    private static final String FUSSY = """
            from rectangularia import play
            def ready(game):
                assert game.map.name == "The Chequers", "too few towns"
            play(lambda game: None, ready)
            """;

    /** Gets through its check, and takes very long over the round's map. */
    private static final String DAWDLER = """
            import time
            from rectangularia import play
            play(lambda game: time.sleep(0.5) if game.map.name == "The Chequers" else None)
            """;

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theDownloadTellsTheTruthAboutARefusalAnExtensionAReplacementAndAGameEndedEarly(@TempDir Path folder)
            throws IOException {
        TestBots.sandbox();
        TestClock.set(DEADLINE.minus(Duration.ofDays(1)));
        try (Course course = Course.open(folder, TestClock.FLAG)) {
            Client late = course.newTeam("Late");
            upload(course.newTeam("Fussy"), "fussy", FUSSY).problem(400);
            upload(course.newTeam("Broken"), "broken", "print(1 / 0)").problem(400);
            upload(course.newTeam("Copycats"), "same", TestBots.python("pass")).expect(201);
            upload(course.newTeam("Steady"), "steady", TestBots.python("pass")).expect(201);
            String round = Course.planRound(
                    course.instructor(),
                    Map.of("deadline", "2031-10-03T17:00", "maps", "grid", "players", "traffic", "briskAfter", "0"));
            Page teacher = browser.open(course.server().address() + "/login?next=/");
            teacher.onDialog(Dialog::accept);
            teacher.fill("[name=name]", "instructor");
            teacher.fill("[name=password]", Course.PASSWORD);
            teacher.click("button.primary");
            teacher.getByText("See the entries").click();

            assertThat(row(teacher, "Fussy")).containsText("fussy, version 1 was refused");
            assertThat(row(teacher, "Late")).containsText("Nothing handed in");
            assertThat(row(teacher, "Copycats")).containsText("Same files as Steady");
            row(teacher, "Late").getByText("Change").click();
            teacher.fill("[name=until]", "2031-10-04T09:00");
            teacher.getByText("Give the extension").click();
            assertThat(row(teacher, "Late")).containsText("Extension until 4 Oct 2031, 09:00 UTC");

            TestClock.set(DEADLINE.plusSeconds(1));
            RoundSteps.awaitPlayed(course, round);
            teacher.reload();
            assertThat(teacher.locator("#status")).hasText("Provisional");
            assertThat(teacher.locator("#podium")).isHidden();
            row(teacher, "Fussy").getByText("Change").click();
            Browser.assertAccessible(teacher);
            teacher.getByText("Enter it anyway").click();
            assertThat(teacher.locator("#standings")).containsText("Fussy");

            upload(late, "dawdler", DAWDLER).expect(201);
            TestClock.set(DEADLINE.plus(Duration.ofDays(1)));
            assertThat(teacher.locator("#standings")).containsText("Late");
            teacher.reload();
            teacher.getByText("Short of time?").click();
            assertThat(teacher.locator("#slowest")).containsText("is the slowest");
            teacher.getByText("End it as it stands").click();
            assertThat(teacher.locator("#status")).hasText("Finished");
            assertThat(teacher.locator("#cut-short")).hasText("1 game cut short");
            Browser.assertAccessible(teacher);

            Download download = teacher.waitForDownload(() -> teacher.click("a.primary:visible"));
            assertTruthful(RoundSteps.unzip(Files.readAllBytes(download.path())));
        }
    }

    private static void assertTruthful(Map<String, String> files) {
        Assertions.assertThat(files).doesNotContainKey("INCOMPLETE.txt").containsKey("CUT-SHORT.txt");
        Assertions.assertThat(files.get("standings.csv"))
                .containsPattern(",Broken,,+its last upload could not be entered")
                .containsPattern(
                        ",Fussy,fussy,1,1,.*,0,the staff replaced its entry; the staff cut short 1 of its games")
                .contains(",Late,dawdler,1,1,");
        Assertions.assertThat(files.get("attempts/Broken.txt")).contains("ZeroDivisionError");
        Assertions.assertThat(files.get("attempts/Broken/bot.py")).isEqualTo("print(1 / 0)");
        Assertions.assertThat(files.get("entries.csv"))
                .containsPattern("Late,dawdler,1,2031-10-03 17:00:01 UTC,passed,,,2031-10-04 09:00:00 UTC,")
                .containsPattern("Copycats,.*,Steady\\s")
                .containsPattern("Fussy,fussy,1,.*,refused,,,,true,");
        Assertions.assertThat(files.get("games.csv").lines().skip(1))
                .hasSize(5)
                .allMatch(row -> row.endsWith(",The staff ended the game as it stood."));
        Assertions.assertThat(files.get("changes.csv"))
                .containsSubsequence(
                        "instructor,\"Gave Late an extension until",
                        "instructor,Replaced the entry of Fussy: fussy version 1 in place of no bot.",
                        "The extension of Late ended, with dawdler version 1",
                        "instructor,Ordered game ");
        Assertions.assertThat(files.get("standings-before/change-2.csv"))
                .contains("Steady")
                .doesNotContain("Fussy");
    }

    private static Locator row(Page page, String team) {
        return page.locator("#entries tbody tr:has(th:has-text('" + team + "'))");
    }

    private static Client.Answer upload(Client team, String name, String code) {
        return team.upload("/api/bots", Map.of("name", name, "file:bot.py", code.getBytes(StandardCharsets.UTF_8)));
    }
}
