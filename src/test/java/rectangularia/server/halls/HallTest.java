package rectangularia.server.halls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static rectangularia.testing.Phone.codeOf;
import static rectangularia.testing.Phone.takeSeat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.hosting.TestBots;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.Needs;
import rectangularia.testing.Phone;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** Games with people, on a server that has accounts and one thread for bots' games. */
class HallTest {
    private static final String PERSON = "(person)";
    private static final long SECRET_LIMIT = 187_654_321;

    private static Course course;
    private static Client host;

    private final List<Phone> phones = new ArrayList<>();

    @BeforeAll
    static void open() {
        course = Course.open(
                TestServer.scratchFolder(),
                "--rectangularia.game-threads=1",
                "--rectangularia.host-names=rail.example.edu");
        host = course.instructor();
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @AfterEach
    void leave() {
        phones.forEach(Phone::close);
        phones.clear();
    }

    @Test
    void anAgentWinsJustAboveARivalsLimitAndNobodyElseLearnsItsOwn() {
        String game = invite(PERSON, PERSON, PERSON);
        Phone ada = join(game, "Ada");
        Phone bo = join(game, "Bo");
        try (Spectator onlooker = new Spectator(course.visitor(), "/ws/halls/" + game)) {
            control(game, "start").expect(204);
            assertThat(ada.awaitAuction(1).at("/hall/companies"))
                    .as("the empty seat is dropped")
                    .hasSize(2);

            ada.order(1, "6", SECRET_LIMIT).expect(204);
            ada.await("/you/order/limit", SECRET_LIMIT);
            bo.await("/hall/bidding/bids/0/company", 0);
            bo.order(1, "6", 50_000_000).expect(204);
            ada.done(1);
            bo.done(1);

            JsonNode sale = bo.awaitAuction(2).at("/hall/bidding/lastSale");
            assertThat(sale.get("company").asInt()).isZero();
            assertThat(sale.get("amount").asLong()).isBetween(49_990_000L, 53_000_000L);
            ada.done(2);
            bo.done(2);
            ada.agreeToEnd(2);
            bo.agreeToEnd(2);
            assertThat(ada.await("/hall/status", "FINISHED")
                            .at("/hall/bidding/ended")
                            .asText())
                    .isEqualTo("AGREED");

            assertThat(List.of(onlooker.frames(), bo.socket().frames(), host.record(game)))
                    .allSatisfy(
                            seen -> assertThat(seen.toString()).contains("Ada").doesNotContain("" + SECRET_LIMIT));
            host.assertVerifies(game);
            assertThat(ada.order(2, "1", 9_000_000).problem(409)).isEqualTo("That game is over.");
            assertThat(host.get("/halls/" + game).header("Location")).isEqualTo("/games/" + game);
        }
    }

    @Test
    void aSeatOrdersOnlyForItselfAndOnlyInItsOwnGame() {
        String game = invite(PERSON, PERSON);
        Phone ada = join(game, "Ada");
        Phone bo = join(game, "Bo");
        Client elsewhere = takeSeat(course.visitor(), codeOf(host, invite(PERSON, PERSON)), "Cy");
        control(game, "start").expect(204);
        bo.awaitAuction(1);

        String order = "/api/seats/" + game + "/order?auction=1&links=6&limit=9000000&company=0";
        for (Client stranger : List.of(course.visitor(), host, elsewhere)) {
            assertThat(stranger.send("POST", order).problem(404)).contains("no seat");
            assertThat(Spectator.handshake(stranger, "/ws/seats/" + game)).isEqualTo(404);
        }
        bo.client()
                .with("Origin", "https://elsewhere.example")
                .send("POST", order)
                .expect(403);
        bo.client().send("POST", "/api/halls/" + game + "/seats/0/remove").expect(401);
        assertThat(course.visitor().get("/halls/" + game).expect(200).text()).doesNotContain(codeOf(host, game));

        bo.client().send("POST", order).expect(204);
        assertThat(ada.await("/hall/bidding/bids/0/company", 1).at("/you").toString())
                .doesNotContain("9000000");
    }

    @Test
    void anIllegalOrderIsExplainedAndIsNoFoul() {
        String game = invite(PERSON, "frugal");
        Phone ada = join(game, "Ada");
        assertThat(ada.order(1, "6", 9_000_000).problem(400)).contains("not open yet");
        control(game, "start").expect(204);
        ada.awaitAuction(1);

        assertThat(ada.order(1, "6", 1).problem(400)).contains("to lead with Westbank");
        assertThat(ada.order(1, "6", Long.MAX_VALUE).problem(400)).startsWith("You have only");
        assertThat(ada.order(1, "99", 9_000_000).problem(400)).contains("not for sale");
        assertThat(ada.order(1, "-1", 9_000_000).problem(400)).contains("not for sale");
        assertThat(ada.order(1, "0,12", 9_000_000).problem(400)).contains("not for sale");
        assertThat(ada.order(1, "1,2,3", 9_000_000).problem(400)).contains("one link or two");
        assertThat(ada.order(7, "6", 9_000_000).problem(400)).contains("has closed");
        ada.done(1);

        ada.awaitAuction(2);
        await().until(() -> host.record(game).toString().contains("award"));
        assertThat(host.record(game))
                .noneMatch(event -> event.get("type").asText().equals("foul"));
    }

    @Test
    void namesAreCheckedAndStayText() {
        String game = invite(PERSON, PERSON, "frugal");
        String code = codeOf(host, game);
        Client marked = takeSeat(course.visitor(), " " + code.toLowerCase(Locale.ROOT), "<b>Ada</b>\u202e");

        assertThat(tryJoin(code, " \u200b ").expect(400).text()).contains("Type a name");
        assertThat(tryJoin(code, "x".repeat(25)).expect(400).text()).contains("at most 24");
        assertThat(tryJoin(code, "FRUGAL").expect(409).text()).contains("already called");
        takeSeat(marked, code, "Twice");
        takeSeat(course.visitor(), code, "=1+1");
        assertThat(tryJoin(code, "=1+1").expect(409).text()).contains("already called", "value=\"=1+1\"");
        control(game, "seats").expect(204);
        takeSeat(course.visitor(), code, "Late");

        assertThat(host.json("/api/games/" + game).findValuesAsText("label"))
                .containsExactly("<b>Ada</b>", "=1+1", "frugal", "Late");
        assertThat(host.get("/games").text()).contains("&lt;b&gt;Ada").doesNotContain("<b>Ada");
    }

    @Test
    void theHostPausesHidesTheHintRemovesAPersonAndHandsSeatsToBots() {
        String game = invite(PERSON, PERSON);
        Phone ada = join(game, "Ada");
        Phone bo = join(game, "Bo");
        control(game, "start").expect(204);
        ada.awaitAuction(1);
        assertThat(ada.quote("6").json().at("/worth/low").asDouble()).isPositive();

        control(game, "options?hints=false&paused=true").expect(204);
        assertThat(ada.quote("6").expect(200).json().hasNonNull("worth")).isFalse();
        assertThat(control(game, "options?countdownSeconds=0").problem(400)).contains("from 1 to 300");
        ada.order(1, "6", SECRET_LIMIT).expect(204);
        assertThat(ada.await("/you/order/limit", SECRET_LIMIT).at("/hall/bidding/bids"))
                .isEmpty();

        control(game, "seats/1/remove").expect(204);
        assertThat(bo.socket().awaitClose()).startsWith("1001");
        bo.order(1, "6", 9_000_000).expect(404);
        assertThat(join(game, "Cy").frame().at("/you/company").asInt()).isEqualTo(1);

        control(game, "seats/1/bot?bot=nobody-wrote-this").expect(400);
        control(game, "seats/1/bot?bot=frugal").expect(204);
        control(game, "options?paused=false").expect(204);
        ada.await("/hall/bidding/bids/0/company", 0);
        ada.done(1);
        assertThat(ada.awaitAuction(2).at("/hall/bidding/owners/6").asInt())
                .as("her order outlived the handover")
                .isZero();

        control(game, "seats/0/bot?bot=frugal").expect(204);
        JsonNode finished = host.awaitStatus("/api/games/" + game, "FINISHED");
        assertThat(finished.findValuesAsText("label")).containsExactly("frugal 2", "frugal");
        assertThat(finished.get("attempt").asInt()).isEqualTo(1);
        host.assertVerifies(game);
    }

    @Test
    void anUploadedBotTakesOverASeatInTheMiddleOfAGame() {
        TestBots.sandbox();
        Needs.program("python3");
        Course.uploadBot(host, "substitute", "pass").expect(201);
        String game = invite(PERSON, "builder");
        Phone ada = join(game, "Ada");
        control(game, "start").expect(204);
        ada.awaitAuction(1);
        ada.done(1);
        ada.awaitAuction(2);

        control(game, "seats/0/bot?bot=substitute").expect(204);

        JsonNode finished = host.awaitStatus("/api/games/" + game, "FINISHED");
        assertThat(finished.at("/companies/0/player").asText()).isEqualTo("substitute");
        assertThat(finished.get("usages").findValuesAsText("fouls")).containsOnly("0");
        host.assertVerifies(game);
    }

    @Test
    void someoneWhoSaysNothingDelaysOnlyForTheCountdown() {
        String game = invite(PERSON, "builder");
        join(game, "Ada");
        control(game, "options?countdownSeconds=1").expect(204);
        control(game, "start").expect(204);

        phones.get(0).await("/hall/bidding/people/0", "AWAY");
        assertThat(phones.get(0).frame().at("/hall/bidding/auction").asInt()).isGreaterThan(2);
    }

    @Test
    void gamesThatWaitForPeopleTakeNoThreadOrQuotaFromBotsGames() {
        Client team = course.newTeam("players");
        for (int i = 0; i < 3; i++) {
            assertThat(team.send("POST", "/halls/solo").expect(303).header("Location"))
                    .startsWith("/seats/");
        }
        assertThat(team.send("POST", "/halls/solo").expect(429).text()).contains("unfinished games with people");

        host.assertVerifies(team.playGame("example", 1, "frugal", "builder"));
    }

    @Test
    void aSeatInAPrivateGameShowsThatGameAndNoMore() {
        String game = host.post(
                        "/api/games", Map.of("map", "example", "players", List.of(PERSON, "frugal"), "private", true))
                .id();
        Phone ada = join(game, "Ada");
        control(game, "start").expect(204);

        ada.awaitAuction(1);
        ada.client().get("/seats/" + game).expect(200);
        ada.client().get("/api/games/" + game).expect(404);
        course.visitor().get("/halls/" + game).expect(404);
        assertThat(Spectator.handshake(course.visitor(), "/ws/halls/" + game)).isEqualTo(404);

        host.send("POST", "/games/" + game + "/cancel").expect(303);
        ada.await("/hall/status", "CANCELLED");
        assertThat(ada.client().get("/seats/" + game).expect(200).text()).doesNotContain("/games/" + game);
    }

    @Test
    void aPersonPlaysOnFromAnotherGamesAuction() {
        String original = host.playGame("bottleneck", 3, "frugal", "builder");
        Client.Answer seated =
                host.send("POST", "/games/" + original + "/branch?auction=3&players=(person)&players=(same)");
        String game = seated.header("Location").replace("/seats/", "");
        Phone ada = new Phone(Phone.withSeat(course.visitor(), seated), game);
        phones.add(ada);

        assertThat(ada.awaitAuction(3).at("/hall/bidding/owners")).anyMatch(owner -> owner.asInt() >= 0);
        control(game, "seats/0/bot?bot=tycoon").expect(204);
        host.awaitStatus("/api/games/" + game, "FINISHED");
        int shared = host.json("/api/viewer/" + original + "/outline")
                        .at("/summary/auctions/2/from")
                        .asInt()
                + 1;
        assertThat(host.record(game))
                .startsWith(host.record(original).subList(0, shared).toArray(JsonNode[]::new));
        host.assertVerifies(game);
    }

    @Test
    void aRemovedPersonCanWatchButNotPlayUntilTheHostRelents() {
        String game = host.post(
                        "/api/games", Map.of("map", "example", "players", List.of(PERSON, PERSON), "private", true))
                .id();
        String code = codeOf(host, game);
        Client eve = join(game, "Eve").client();
        control(game, "people/0/remove").expect(204);

        Map<String, String> again = Map.of("code", code, "name", "Not Eve");
        assertThat(eve.submit("/join", again).expect(403).text()).contains("removed you");
        tryJoin(code, "eve").expect(409);
        // At the same address, as a whole class may be.
        join(game, "Ada");
        eve.submit("/join", Map.of("code", code, "company", "watch")).expect(303);
        assertThat(eve.get("/seats/" + game).expect(200).text()).contains("Take a seat");
        try (Phone watching = new Phone(eve, game)) {
            assertThat(watching.await("/hall/joined", 1).hasNonNull("you")).isFalse();
            watching.order(1, "0", 9_000_000).expect(404);
        }

        control(game, "people/0/allow").expect(204);
        control(game, "options?locked=true").expect(204);
        assertThat(eve.submit("/join", again).expect(403).text()).contains("no more players");
        control(game, "options?locked=false").expect(204);
        eve.submit("/join", again).expect(303);
        assertThat(host.json("/api/halls/" + game + "/people").findValuesAsText("name"))
                .containsExactly("Not Eve", "Ada");
    }

    @Test
    void codesCannotBeGuessedInBulk(@TempDir Path folder) {
        try (TestServer own = new TestServer(folder)) {
            Client client = own.client();
            String code = codeOf(client, client.startGame("example", 1, PERSON, PERSON));
            for (int guess = 0; guess < 100; guess++) {
                client.submit("/join", Map.of("code", "no" + guess, "name", "Eve"))
                        .expect(400);
            }
            assertThat(client.submit("/join", Map.of("code", code, "name", "Eve"))
                            .expect(429)
                            .text())
                    .contains("Too many codes");
        }
    }

    @Test
    void theHallSaysWherePhonesJoinOrHowToLetThem() throws IOException {
        String game = invite(PERSON, PERSON);
        assertThat(host.get("/halls/" + game).text())
                .contains("Phones cannot reach", "--server.address=0.0.0.0")
                .doesNotContain("QR code");

        // The JDK's client cannot name another host, as a proxy in front of the server does.
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(host.address()).getPort())) {
            String request = "GET /halls/%s HTTP/1.0\r\nHost: rail.example.edu\r\nCookie: %s\r\n\r\n"
                    .formatted(game, host.headers().get("Cookie"));
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("http://rail.example.edu/join", "QR code")
                    .doesNotContain("Phones cannot reach");
        }
    }

    private static String invite(String... players) {
        return host.startGame("bottleneck", 1, players);
    }

    private Phone join(String game, String name) {
        Phone phone = new Phone(takeSeat(course.visitor(), codeOf(host, game), name), game);
        phones.add(phone);
        return phone;
    }

    private static Client.Answer tryJoin(String code, String name) {
        return course.visitor().submit("/join", Map.of("code", code, "name", name));
    }

    private static Client.Answer control(String game, String route) {
        return host.send("POST", "/api/halls/" + game + "/" + route);
    }
}
