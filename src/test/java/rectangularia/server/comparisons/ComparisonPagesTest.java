package rectangularia.server.comparisons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestDrafts;

class ComparisonPagesTest {
    private static final String COMPARE = "/bots/rocket/comparisons";
    private static final Map<String, String> TWO_WITH_ONE = Map.of("newer", "2", "older", "1");

    @Test
    void aComparisonIsPrivateSurvivesARestartAndKeepsToTheQuota(@TempDir Path folder) {
        TestBots.sandbox();
        String password;
        String page;
        try (Course idle = Course.open(folder, "--rectangularia.game-threads=0")) {
            password = idle.createTeam("rockets").get("password").asText();
            Client team = idle.visitor().logIn("rockets", password);
            saveVersions(team, 0, 20);
            assertThat(team.submit(COMPARE, Map.of("newer", "2", "older", "2"))
                            .expect(400)
                            .text())
                    .contains("two different versions");
            assertThat(team.submit(COMPARE, Map.of("newer", "3", "older", "1"))
                            .expect(400)
                            .text())
                    .contains("no version 3");

            String stopped = team.submit(COMPARE, TWO_WITH_ONE).expect(303).header("Location");
            assertThat(team.submit(COMPARE, TWO_WITH_ONE).expect(429).text()).contains("has a comparison running");
            await().atMost(Duration.ofMinutes(1)).until(() -> games(team).size() == 2);
            team.submit(stopped + "/stop", Map.of()).expect(303);
            assertThat(team.get(stopped).text()).contains("stopped early", "Cannot tell");
            assertThat(games(team).findValuesAsText("status")).containsOnly("CANCELLED");

            page = team.submit(COMPARE, TWO_WITH_ONE).expect(303).header("Location");
            Client others = idle.newTeam("others");
            others.get(page).expect(404);
            others.submit(page + "/stop", Map.of()).expect(404);
            assertThat(games(others)).isEmpty();
        }
        try (Course course =
                Course.open(folder, "--rectangularia.quota.games-per-day=8", "--rectangularia.quota.games-at-once=1")) {
            Client team = course.visitor().logIn("rockets", password);

            assertThat(finished(team, page)).contains("quota of 8 games", "In 3 pairs of games");
            assertThat(games(team)).hasSize(8);
            assertThat(team.submit(COMPARE, TWO_WITH_ONE).expect(429).text()).contains("quota of 8 games");
        }
    }

    @Test
    void aVersionThatOverpaysIsFoundWorseInGamesThatDifferOnlyByTheVersion(@TempDir Path folder) {
        TestBots.sandbox();
        try (Course course = Course.open(folder)) {
            Client team = course.instructor();
            saveVersions(team, 0, 20);

            String address = team.submit(COMPARE, TWO_WITH_ONE).expect(303).header("Location");
            String page = finished(team, address);

            assertThat(page).contains("Version\u00A02 is worse than version\u00A01.", "With 95% confidence");
            assertThat(team.get("/bots/rocket").text()).contains(address);
            assertThat(games(course.visitor())).isEmpty();
            List<JsonNode> linked = Pattern.compile("href=\"(/games/\\w+)\"")
                    .matcher(page)
                    .results()
                    .map(link -> team.json("/api" + link.group(1)))
                    .toList();
            assertThat(linked).hasSize(6);
            for (String shared : List.of("/seed", "/map", "/companies/1", "/companies/2", "/companies/3")) {
                assertThat(linked.get(0).at(shared)).isEqualTo(linked.get(1).at(shared));
            }
            assertThat(linked.get(0).at("/companies/0/version").asText()).startsWith("2-");
            assertThat(linked.get(1).at("/companies/0/version").asText()).startsWith("1-");
        }
    }

    private static void saveVersions(Client team, double... timesTheMinimum) {
        for (int after = 0; after < timesTheMinimum.length; after++) {
            team.post(
                            "/api/drafts/save?after=" + after,
                            TestDrafts.of("rocket", TestDrafts.python(timesTheMinimum[after])))
                    .expect(201);
        }
    }

    private static JsonNode games(Client client) {
        return client.json("/api/games").get("items");
    }

    private static String finished(Client team, String page) {
        return await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(300))
                .until(() -> team.get(page).expect(200).text(), text -> !text.contains("id=\"stop\""));
    }
}
