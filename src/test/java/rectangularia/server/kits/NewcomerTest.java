package rectangularia.server.kits;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.TestCommands.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestCommands.Run;
import rectangularia.testing.TestServer;

/** A team that has only the server's address and a password. */
class NewcomerTest {
    private static Course course;
    private static Client team;
    private static String token;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() {
        course = Course.open(TestServer.scratchFolder());
        team = course.newTeam("newcomers");
        team.send("POST", "/account/token").expect(303);
        token = team.get("/account").text().replaceFirst("(?s).*id=\"token\"[^>]*>([^<]+)<.*", "$1");
    }

    @AfterAll
    static void close() {
        course.close();
    }

    private static Run submit(Path bot, String token) {
        return run("bot", "submit", bot, "--server", course.server().address() + "/", "--token", token);
    }

    @Test
    void anUnknownAddressIsNotFoundWhoeverAsks() {
        for (Client caller : List.of(course.visitor(), team, course.instructor())) {
            assertThat(caller.get("/rules").expect(404).text()).contains("There is nothing at this address.");
            assertThat(caller.get("/api/nothing").problem(404)).isEqualTo("There is nothing at this address.");
        }
        team.get("/teams").expect(403);
    }

    @Test
    void theHomePageKnowsOfGamesInTournaments() {
        assertThat(team.get("/").text()).contains("No game has been played yet.");
        String cup = course.instructor()
                .post(
                        "/api/tournaments",
                        Map.of(
                                "name",
                                "cup",
                                "maps",
                                List.of("example"),
                                "players",
                                List.of("frugal", "random"),
                                "games",
                                1))
                .id();
        team.awaitStatus("/api/tournaments/" + cup, "FINISHED");

        assertThat(team.get("/").text())
                .contains("Every game so far belongs to")
                .doesNotContain("No game has been played");
    }

    @Test
    void submittingPrintsTheReportAndItsStatusTellsTheVerdict() {
        TestBots.sandbox();
        Path bot = folder.resolve("rocket");

        Run passed = submit(TestBots.write(bot, "bot.py", TestBots.python("pass")), token);
        assertThat(passed.out()).as(passed.err()).contains("Version 1 of rocket", "It did nothing wrong.");
        assertThat(passed.status()).isZero();

        Run fouled = submit(TestBots.write(bot, "bot.py", TestBots.python("reply = '{}'")), token);
        assertThat(fouled.out()).contains("Version 2 of rocket", "It sent something that is no reply");
        assertThat(fouled.status()).isEqualTo(1);

        Run refused = submit(TestBots.write(bot, "bot.py", "def broken(:"), token);
        assertThat(refused.err()).contains("SyntaxError");
        assertThat(refused.status()).isEqualTo(2);
    }

    @Test
    void theServerTellsItsJavaToAnybody() {
        assertThat(course.visitor().json("/health").get("java").asInt())
                .isEqualTo(Runtime.version().feature());
    }

    @Test
    void aWrongTokenOrAddressIsExplained() {
        Path bot = TestBots.write(folder, "bot.py", "");

        assertThat(submit(bot, "wrong").err()).contains("needs a valid token");
        assertThat(run("bot", "submit", bot, "--server", "rail").err()).contains("begins with https://");
        assertThat(run("bot", "submit", bot, "--server", course.server().address() + "/bots", "--token", token)
                        .err())
                .contains("status 404", "home page");
    }
}
