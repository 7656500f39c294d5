package rectangularia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rectangularia.hosting.TestBots;
import rectangularia.server.accounts.Team;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.entries.Entries;
import rectangularia.server.rounds.RoundSteps;
import rectangularia.support.Json;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Needs;
import rectangularia.testing.Phone;
import rectangularia.testing.TestCommands;

/** Each folder of src/test/resources/released holds what one release made. If this fails, change the code, not them. */
class ReleasedDataTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(Path.of("src/test/resources/released"))) {
            return all.toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsRecordStillVerifies(Path release) {
        assertThat(TestCommands.run("verify", release.resolve("record.jsonl")).out())
                .contains("follow the rules");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseStillOpensWhole(Path release) throws IOException {
        JsonNode expected = expected(release);
        try (Course course = restore(release)) {
            course.visitor()
                    .logIn(
                            expected.at("/team/name").asText(),
                            expected.at("/team/password").asText());
            Client team = course.visitor()
                    .with(
                            "Authorization",
                            "Bearer " + expected.at("/team/token").asText());
            expected.get("answers")
                    .properties()
                    .forEach(then -> assertStillHas(team.json(then.getKey()), then.getValue(), then.getKey()));

            assertStillShown(team, expected.path("pages"));
            assertStillShown(course.instructor(), expected.path("instructorsPages"));
            expected.path("results").properties().forEach(round -> {
                Map<String, String> files = RoundSteps.unzip(
                        course.instructor().get(round.getKey()).expect(200).bytes());
                round.getValue()
                        .properties()
                        .forEach(file -> file.getValue()
                                .forEach(line ->
                                        assertThat(files.get(file.getKey())).contains(line.asText())));
            });
            if (expected.has("privateGame")) {
                course.visitor()
                        .get("/api/games/" + expected.get("privateGame").asText())
                        .expect(404);
            }
            if (expected.has("hall")) {
                assertGoesOn(course, expected.get("hall"));
            }
            assertThat(course.server().bean(Entries.class).current())
                    .isNotEmpty()
                    .allSatisfy(entry -> {
                        assertThat(entry.bot()).isNotNull();
                        assertThat(entry.map()).isNotNull();
                    });
            assertThat(course.server().bean(TeamNames.class).present())
                    .extracting(Team::name)
                    .contains(expected.at("/team/name").asText())
                    .doesNotContain("instructor");
            String game = expected.get("importedGame").asText();
            assertThat(release.resolve("record.jsonl"))
                    .hasBinaryContent(team.get("/api/games/" + game + "/record").bytes());
            assertRevenueEndsAtTheResult(team, game);
            assertRevenueEndsAtTheResult(team, expected.get("gameWithoutTables").asText());
            assertThat(team.json("/api/viewer/" + game + "/window?at=40").get("events"))
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsPausedTournamentStillFinishesWithItsUploadedBot(Path release) throws IOException {
        TestBots.sandbox();
        Needs.program("python3");
        String path =
                "/api/tournaments/" + expected(release).get("pausedTournament").asText();
        try (Course course = restore(release)) {
            // Only the tournament's own reference can keep the bot's files now.
            for (JsonNode bot : course.instructor().json("/api/bots")) {
                if (bot.get("source").asText().equals("UPLOAD")) {
                    course.instructor()
                            .send("DELETE", "/api/bots/" + bot.get("name").asText())
                            .expect(204);
                }
            }
            course.instructor().send("POST", path + "/resume").expect(200);
            JsonNode finished = course.visitor().awaitStatus(path, "FINISHED");
            assertThat(finished.get("gamesFinished")).isEqualTo(finished.get("gamesTotal"));
            assertThat(finished.get("standings").findValuesAsText("fouls")).containsOnly("0");
            assertThat(course.visitor().json(path + "/debrief").get("gamesCovered"))
                    .isEqualTo(finished.get("gamesTotal"));
        }
    }

    /** The file has what javap prints for each public class, without the members that are not promised. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsJavaApiIsStillThere(Path release) throws IOException {
        for (String type : Files.readString(release.resolve("api.txt")).split("\n\n", -1)) {
            List<String> lines = type.lines().toList();
            StringWriter now = new StringWriter();
            PrintWriter out = new PrintWriter(now);
            ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(out, out, "-public", "-cp", "target/classes", lines.get(0));
            assertThat(now.toString().lines()).as(lines.get(0)).containsAll(lines.subList(1, lines.size()));
        }
    }

    private static void assertStillShown(Client client, JsonNode textsByPage) {
        textsByPage
                .properties()
                .forEach(
                        then -> assertThat(client.get(then.getKey()).expect(200).text())
                                .as(then.getKey())
                                .contains(then.getValue().asText()));
    }

    /** The browser still has its seat, in the auction at which the game was left. */
    private static void assertGoesOn(Course course, JsonNode hall) {
        String game = hall.get("game").asText();
        try (Phone phone =
                new Phone(course.visitor().with("Cookie", hall.get("cookie").asText()), game)) {
            int auction = hall.get("auction").asInt();
            phone.awaitAuction(auction);
            phone.done(auction);
            phone.awaitAuction(auction + 1);
        }
    }

    private static void assertRevenueEndsAtTheResult(Client client, String game) {
        JsonNode outline = client.json("/api/viewer/" + game + "/outline");
        JsonNode auctions = outline.at("/summary/auctions");
        JsonNode revenue = auctions.get(auctions.size() - 1).get("revenue");
        assertThat(outline.at("/game/results"))
                .isNotEmpty()
                .allSatisfy(result -> assertThat(
                                revenue.get(result.get("company").asInt()).asDouble())
                        .isCloseTo(result.get("annualRevenue").asDouble(), within(0.01)));
    }

    /** An answer may have gained fields. */
    private static void assertStillHas(JsonNode now, JsonNode then, String where) {
        // These are worked out afresh, and release 1 overstated their certainty.
        if (where.matches(".*standings\\[\\d+]\\.(interval\\.(low|high)|closeToNext)")) {
            assertThat(now.getNodeType()).as(where).isEqualTo(then.getNodeType());
        } else if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertStillHas(now.path(field.getKey()), field.getValue(), where + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(where).hasSameSizeAs(then);
            for (int i = 0; i < then.size(); i++) {
                assertStillHas(now.get(i), then.get(i), where + "[" + i + "]");
            }
        } else {
            assertThat((Object) now).as(where).isEqualTo(then);
        }
    }

    private Course restore(Path release) {
        assertThat(TestCommands.run(
                                "restore",
                                release.resolve("backup.zip"),
                                "--rectangularia.data-dir=" + folder.resolve("data"))
                        .status())
                .isZero();
        return Course.open(folder);
    }

    private static JsonNode expected(Path release) throws IOException {
        return Json.read(Files.readString(release.resolve("expected.json")), JsonNode.class);
    }
}
