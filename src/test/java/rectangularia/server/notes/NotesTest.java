package rectangularia.server.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.server.notes.TalkativeBot.BOT;
import static rectangularia.server.notes.TalkativeBot.ENDLESS;
import static rectangularia.server.notes.TalkativeBot.LONG_WAR;
import static rectangularia.server.notes.TalkativeBot.NEVER_READY;
import static rectangularia.server.notes.TalkativeBot.SECRET;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Rules;
import rectangularia.hosting.TestBots;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.NewGame;
import rectangularia.server.maps.MapRepository;
import rectangularia.support.Json;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Phone;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** Looks for a planted secret on every read route of access.txt, so a new route is covered once it has its line. */
class NotesTest {
    private static final String NOTICE = "notes private";
    private static final String RECORD = "/api/games/{id}/record";
    private static final String LOG = "/api/games/{id}/logs/{company}";
    private static final List<String> WITH_NOTES =
            List.of(RECORD, "/ws/games/{id}", "/api/viewer/{id}/window", "/api/viewer/{id}/bids");
    private static final List<String> WITH_FOULS = List.of("/api/viewer/{id}/outline", "/api/viewer/{id}/lessons");
    private static final List<String> WITH_WORDS =
            Stream.concat(WITH_NOTES.stream(), WITH_FOULS.stream()).toList();

    private static Course course;
    private static Client visitor;
    private static Client other;
    private static Client owner;
    private static Client instructor;
    private static List<String> routes;
    private static String ladderGame;

    @BeforeAll
    static void open() throws IOException {
        TestBots.sandbox();
        course = Course.open(TestServer.scratchFolder());
        visitor = course.visitor();
        other = course.newTeam("others");
        owner = course.newTeam("owners");
        instructor = course.instructor();
        upload(owner, "sly");
        routes = Files.readAllLines(Path.of("src/test/resources/access.txt")).stream()
                .filter(line -> line.matches("[VTOI-]{4,} GET .*"))
                .map(line -> line.substring(line.indexOf('/')))
                .filter(route -> !route.matches("/(error|doctor|api/(backup|docs|openapi)|manual|downloads).*"))
                // These give the bot's code and its check, and are its team's alone.
                .filter(route -> !route.contains("/versions/"))
                .toList();

        BotCatalog bots = course.server().bean(BotCatalog.class);
        NewGame game = NewGame.onLadder(
                course.server().bean(MapRepository.class).forNewGame("example").id(),
                Company.of(List.of(bots.pin("sly"), bots.pin("builder"), bots.pin("frugal"))),
                Json.read(Json.write(LONG_WAR), Rules.class),
                1);
        course.server()
                .bean(TransactionTemplate.class)
                .executeWithoutResult(
                        status -> course.server().bean(GameLifecycle.class).start(game));
        ladderGame = finished(game.id());
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @AfterEach
    void stopSharing() {
        share(false);
    }

    @Test
    void aLadderGameKeepsABotsWordsToItsTeamAndTheStaff() {
        for (Client insider : List.of(owner, instructor)) {
            assertThat(leaks(insider, ladderGame)).containsAll(WITH_WORDS).contains(LOG);
            assertThat(insider.get("/games/" + ladderGame).text()).doesNotContain(NOTICE);
        }
        for (Client outsider : List.of(visitor, other)) {
            assertThat(leaks(outsider, ladderGame)).isEmpty();
            assertThat(outsider.get("/games/" + ladderGame).text()).contains(NOTICE);
            outsider.assertVerifies(ladderGame);
        }
        String window = "/api/viewer/" + ladderGame + "/window?at=1300";
        assertThat(owner.json(window).get("bidsSoFar").toString()).contains(SECRET);
        assertThat(other.json(window).get("bidsSoFar").toString())
                .doesNotContain(SECRET)
                .contains("\"company\":0");
    }

    @Test
    void nothingElseOfTheRecordChanges() {
        List<String> whole = record(instructor, ladderGame).lines().toList();
        List<String> shown = record(visitor, ladderGame).lines().toList();

        assertThat(whole)
                .anyMatch(line -> line.contains("\"ERROR\"") && line.contains(SECRET))
                .anyMatch(line -> line.contains("\"BAD_REPLY\"") && line.contains(SECRET))
                .anyMatch(line -> line.contains("\"note\"") && !line.contains(SECRET));
        assertThat(shown).isEqualTo(whole.stream().map(NotesTest::withoutSecret).toList());
        assertThat(record(owner, ladderGame)).isEqualTo(record(instructor, ladderGame));
    }

    @Test
    void aTeamSharesWithOneSwitchAndCanTakeItBack() {
        other.submit("/account/notes", Map.of("shared", "true")).expect(303);
        instructor.submit("/account/notes", Map.of("shared", "true")).expect(403);
        assertThat(record(other, ladderGame)).doesNotContain(SECRET);
        assertThat(owner.get("/account").text()).contains("Share notes and logs");

        share(true);
        share(true);
        assertThat(owner.get("/account").text()).contains("Stop sharing");
        assertThat(leaks(other, ladderGame)).containsAll(WITH_WORDS).contains(LOG);
        assertThat(leaks(visitor, ladderGame)).containsExactlyInAnyOrderElementsOf(WITH_WORDS);
        assertThat(record(visitor, ladderGame)).isEqualTo(record(instructor, ladderGame));
        assertThat(visitor.get("/games/" + ladderGame).text()).doesNotContain(NOTICE);
        other.get("/api/games/" + ladderGame + "/logs/1").problem(403);

        share(false);
        assertThat(gameLeaks(other, ladderGame)).isEmpty();
    }

    @Test
    void anOpenSocketStopsGivingNotesWhenTheTeamStopsSharing() {
        share(true);
        String game = start(instructor, ENDLESS, "sly", "frugal");
        try (Spectator spectator = new Spectator(visitor, "/ws/games/" + game)) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> spectator.frames().toString().contains(SECRET));
            share(false);
            int then = visitor.json("/api/games/" + game).get("events").asInt();

            List<JsonNode> later = await().atMost(Duration.ofMinutes(1))
                    .until(() -> spectator.events(0).stream().skip(then).toList(), NotesTest::hasBidOfTheFirst);
            assertThat(later.toString()).doesNotContain(SECRET);
        } finally {
            instructor.send("POST", "/api/games/" + game + "/cancel").expect(200);
        }
    }

    @Test
    void seatingARivalsBotInAPrivateGameOrTheEditorShowsNoneOfItsWords() {
        String practice = other.post(
                        "/api/games",
                        Map.of("map", "example", "players", List.of("sly", "builder", "frugal"), "private", true))
                .id();
        String unready = start(other, NEVER_READY, "sly", "frugal");
        String trial = playDraft(other, BOT.replace(SECRET, "Plugh"), "sly");

        for (String game : List.of(practice, unready, trial)) {
            assertThat(gameLeaks(instructor, finished(game))).contains(RECORD);
            assertThat(gameLeaks(other, game)).isEmpty();
            other.assertVerifies(game);
        }
        assertThat(record(other, trial)).contains("Plugh");
        other.get("/api/games/" + trial + "/logs/1").problem(403);
    }

    @Test
    void aDraftStaysItsTeamsInASharedGameAndInTheInstructorsBranchOfIt() {
        String trial = finished(playDraft(owner, BOT, "frugal"));
        owner.submit("/games/" + trial + "/privacy", Map.of("private", "false")).expect(303);
        String branch = branch(instructor, trial, 1, "(same)", "(same)");

        for (String game : List.of(trial, branch)) {
            assertThat(gameLeaks(owner, game)).contains(RECORD, LOG);
            assertThat(gameLeaks(other, game)).isEmpty();
        }
    }

    @Test
    void aBranchKeepsThePastToItsAuthorsWhoeverPlaysOnAndAfterTheOriginalIsDeleted() {
        upload(other, "heir", BOT.replace(SECRET, "Plugh"));
        String original = finished(start(instructor, Map.of(), "sly", "builder", "frugal"));
        String branch = branch(other, original, 2, "heir", "(same)", "(same)");
        String twig = branch(other, branch, 3, "frugal", "(same)", "(same)");
        instructor.send("DELETE", "/api/games/" + original).expect(204);
        instructor.send("DELETE", "/api/games/" + branch).expect(204);

        assertThat(gameLeaks(other, twig)).isEmpty();
        assertThat(record(other, twig)).contains("Plugh");
        assertThat(gameLeaks(owner, twig)).containsAll(WITH_NOTES);
        assertThat(record(owner, twig)).doesNotContain("Plugh");
        assertThat(record(visitor, twig))
                .isEqualTo(record(instructor, twig)
                        .replace("Plugh", SECRET)
                        .lines()
                        .map(line -> withoutSecret(line) + "\n")
                        .reduce("", String::concat));
        visitor.assertVerifies(twig);
    }

    @Test
    void aBranchOfAnEarlierReleaseAsksItsOriginalOrElseKeepsItsPastToTheStaff() {
        String original = finished(start(instructor, Map.of(), "sly", "builder"));
        String branch = branch(other, original, 2, "frugal", "(same)");
        String orphan = branch(other, original, 2, "frugal", "(same)");
        course.server()
                .bean(JdbcClient.class)
                .sql("DELETE FROM branch_authors WHERE game_id IN (?, ?)")
                .params(branch, orphan)
                .update();

        assertThat(record(owner, branch)).contains(SECRET);
        assertThat(gameLeaks(other, branch)).isEmpty();

        instructor.send("DELETE", "/api/games/" + original).expect(204);
        assertThat(record(instructor, orphan)).contains(SECRET);
        assertThat(gameLeaks(other, orphan)).isEmpty();
    }

    @Test
    void aHallShowsNoNotesNotEvenOfABotThatTakesOverASeat() {
        String game = start(other, ENDLESS, "(person)", "(person)");
        String code = Phone.codeOf(other, game);
        try (Phone ada = new Phone(Phone.takeSeat(visitor, code, "Ada"), game);
                Phone bo = new Phone(Phone.takeSeat(visitor, code, "Bo"), game);
                Spectator onlooker = new Spectator(visitor, "/ws/halls/" + game);
                Spectator spectator = new Spectator(visitor, "/ws/games/" + game)) {
            other.send("POST", "/api/halls/" + game + "/start").expect(204);
            ada.awaitAuction(1);
            spectator.awaitFrames(1);
            other.send("POST", "/api/halls/" + game + "/seats/0/bot?bot=sly").expect(204);

            bo.await("/hall/bidding/bids/0/company", 0);
            await().atMost(Duration.ofMinutes(1)).until(() -> hasBidOfTheFirst(spectator.events(0)));
            await().until(() -> onlooker.frames().toString().contains("\"amount\""));
            assertThat(record(owner, game)).contains(SECRET);
            assertThat(List.of(bo.socket().frames(), onlooker.frames(), spectator.frames())
                            .toString())
                    .doesNotContain(SECRET);
            assertThat(bo.client().get("/seats/" + game).expect(200).text()).doesNotContain(SECRET);
            assertThat(record(other, game)).doesNotContain(SECRET);
        } finally {
            other.send("POST", "/api/games/" + game + "/cancel").expect(200);
        }
    }

    @Test
    void tournamentsImportsAndTheInstructorsBotsShowNotesAndKeepLogs() {
        share(true);
        Map<String, Object> request =
                Map.of("name", "Cup", "maps", List.of("example"), "players", List.of("sly", "frugal"), "games", 1);
        String tournament = instructor.post("/api/tournaments", request).id();
        String played = finished(instructor
                .json("/api/tournaments/" + tournament + "/games")
                .at("/items/0/id")
                .asText());
        other.get("/api/games/" + played + "/logs/0").problem(403);
        other.get("/api/games/" + played + "/logs/1").problem(403);
        share(false);

        upload(instructor, "teachers");
        List<String> games = List.of(
                played,
                branch(other, played, 2, "frugal", "frugal"),
                owner.importGame(record(owner, ladderGame).getBytes(StandardCharsets.UTF_8)),
                finished(start(other, Map.of(), "teachers", "frugal")));
        for (String game : games) {
            assertThat(gameLeaks(other, game)).containsAll(WITH_NOTES).doesNotContain(LOG);
            assertThat(record(visitor, game)).isEqualTo(record(instructor, game));
        }
    }

    private static Set<String> leaks(Client caller, String game) {
        return leaks(caller, game, routes);
    }

    private static Set<String> gameLeaks(Client caller, String game) {
        return leaks(
                caller,
                game,
                routes.stream()
                        .filter(route -> route.matches(".*/(games|viewer)/\\{id}.*"))
                        .toList());
    }

    /** The routes whose answer has the secret. The game must be over, and its first company is asked about. */
    private static Set<String> leaks(Client caller, String game, List<String> tried) {
        int events = caller.json("/api/games/" + game).get("events").asInt();
        Set<String> found = new TreeSet<>();
        for (String route : tried) {
            String path = route.replace("{id}", game).replace("{name}", "sly").replaceAll("\\{\\w+}", "0");
            List<String> answers = new ArrayList<>();
            if (!route.startsWith("/ws/")) {
                for (int at : route.contains("/viewer/") ? List.of(Math.min(events, 20), events) : List.of(2)) {
                    answers.add(caller.get(path + "?company=0&from=1&to=" + at + "&at=" + at)
                            .text());
                }
            } else if (Spectator.handshake(caller, path) == Spectator.ADMITTED) {
                try (Spectator spectator = new Spectator(caller, path)) {
                    spectator.awaitClose();
                    answers.add(spectator.frames().toString());
                }
            }
            if (answers.stream().anyMatch(answer -> answer.contains(SECRET))) {
                found.add(route);
            }
        }
        return found;
    }

    private static String withoutSecret(String line) {
        if (!line.contains(SECRET)) {
            return line;
        }
        ObjectNode event = Json.read(line, ObjectNode.class);
        return Json.write(event.has("note") ? event.without("note") : event.put("detail", "(withheld)"));
    }

    private static boolean hasBidOfTheFirst(List<JsonNode> events) {
        return events.stream()
                .anyMatch(event -> event.path("type").asText().equals("bid")
                        && event.get("company").asInt() == 0);
    }

    private static void share(boolean shared) {
        owner.submit("/account/notes", Map.of("shared", String.valueOf(shared))).expect(303);
    }

    private static void upload(Client team, String name) {
        upload(team, name, BOT);
    }

    private static void upload(Client team, String name, String code) {
        team.upload("/api/bots", Map.of("name", name, "file:bot.py", code.getBytes(StandardCharsets.UTF_8)))
                .expect(201);
    }

    private static String start(Client caller, Map<String, Object> rules, String... players) {
        return caller.post("/api/games", Map.of("map", "example", "players", players, "rules", rules, "seed", 1))
                .id();
    }

    private static String playDraft(Client team, String code, String rival) {
        return team.post(
                        "/api/drafts/play?map=example&rivals=" + rival,
                        Map.of("name", "sketch", "files", List.of(Map.of("path", "bot.py", "text", code))))
                .id();
    }

    private static String branch(Client caller, String game, int auction, String... players) {
        String path = "/games/" + game + "/branch?auction=" + auction + "&players=" + String.join("&players=", players);
        return finished(
                caller.submit(path, Map.of()).expect(303).header("Location").replace("/games/", ""));
    }

    private static String finished(String game) {
        instructor.awaitStatus("/api/games/" + game, "FINISHED");
        return game;
    }

    private static String record(Client caller, String game) {
        return caller.get("/api/games/" + game + "/record").expect(200).text();
    }
}
