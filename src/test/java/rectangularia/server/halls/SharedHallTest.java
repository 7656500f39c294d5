package rectangularia.server.halls;

import static org.assertj.core.api.Assertions.assertThat;
import static rectangularia.testing.Phone.codeOf;
import static rectangularia.testing.Phone.takeSeat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.testing.Client;
import rectangularia.testing.Phone;
import rectangularia.testing.Spectator;
import rectangularia.testing.TestServer;

/** Setting a game with people up, and sharing its companies, on a server without accounts. */
class SharedHallTest {
    private static final String PERSON = "(person)";
    private static final long SECRET_LIMIT = 187_654_321;

    private final Client host = TestServer.shared().client();
    private final List<Phone> phones = new ArrayList<>();

    @AfterEach
    void leave() {
        phones.forEach(Phone::close);
        phones.clear();
    }

    @Test
    void aBranchForSeveralPeopleWaitsForThemOnTheMapAsItStood() {
        String original = host.playGame("bottleneck", 3, "frugal", "builder");
        String game = host.send("POST", "/games/" + original + "/branch?auction=3&players=(person)&players=(person)")
                .expect(303)
                .header("Location")
                .replace("/games/", "");
        assertThat(host.get("/games/" + game).header("Location")).isEqualTo("/halls/" + game);
        assertThat(host.get("/games").text()).contains("Waiting for players");
        assertThat(control(game, "seats").problem(409)).contains("fixed");
        assertThat(control(game, "start").problem(409)).contains("Nobody has joined");

        assertThat(join(game, "Ada").frame().at("/hall/pastSales"))
                .containsExactlyElementsOf(host.record(original).stream()
                        .filter(event -> event.get("type").asText().equals("award"))
                        .limit(2)
                        .toList());
    }

    @Test
    void teammatesShareOneOrderAndSeeWhoSetIt() {
        String game = invite(PERSON, PERSON);
        Phone ada = join(game, "Ada");
        Phone bo = join(game, "Bo");
        Map<String, String> pick = Map.of("code", codeOf(host, game), "name", "Cy", "company", "1");
        Phone cy = new Phone(Phone.withSeat(host, host.submit("/join", pick)), game);
        phones.add(cy);
        control(game, "start").expect(204);
        JsonNode frame = bo.awaitAuction(1);
        assertThat(frame.at("/hall/companies").findValuesAsText("label")).containsExactly("Ada", "Bo & co");
        assertThat(frame.at("/you/teammates").toString()).isEqualTo("[\"Cy\"]");

        cy.order(1, "6", SECRET_LIMIT).expect(204);
        assertThat(bo.await("/you/setBy", "Cy").at("/you/order/limit").asLong()).isEqualTo(SECRET_LIMIT);
        ada.await("/hall/bidding/bids/0/company", 1);
        bo.say("withdraw?auction=1").expect(204);
        assertThat(cy.await("/you/setBy", "Bo").at("/you").hasNonNull("order")).isFalse();

        assertThat(ada.socket().frames().toString()).doesNotContain("" + SECRET_LIMIT, "Cy");
        assertThat(ada.client().submit("/join", pick).expect(409).text()).contains("you stay in your company");
    }

    @Test
    void theHostGivesTheNumberOfCompaniesAndGetsAMapWithEnoughLinks() {
        for (int companies : List.of(2, 8, 16)) {
            String game = host.submit("/halls/new", Map.of("companies", "" + companies))
                    .expect(303)
                    .header("Location")
                    .replace("/halls/", "");
            JsonNode stored = host.json("/api/games/" + game);
            assertThat(stored.get("companies")).hasSize(companies);
            assertThat(host.json("/api/maps/" + stored.get("map").asText())
                            .get("links")
                            .asInt())
                    .isBetween(2 * companies, 40);
        }
        assertThat(host.submit("/halls/new", Map.of("companies", "17"))
                        .expect(400)
                        .text())
                .contains("2 to 16", "value=\"17\"");
        assertThat(host.submit("/halls/new", Map.of("companies", "many"))
                        .expect(400)
                        .text())
                .contains("whole number");
    }

    @Test
    void aloneTheRivalsAreEasyOrHard() {
        String game = host.send("POST", "/halls/solo?rivals=hard")
                .expect(303)
                .header("Location")
                .replace("/seats/", "");
        assertThat(host.json("/api/games/" + game).findValuesAsText("label"))
                .containsExactly("Human", "tycoon", "builder");
        host.send("POST", "/games/" + game + "/cancel").expect(303);
        host.send("POST", "/halls/solo?rivals=medium").expect(400);
    }

    @Test
    void playersAreOutsideTheLimitOnSpectatorsButKeepOnlyAFewSockets(@TempDir Path folder) {
        try (TestServer own = new TestServer(folder, "--rectangularia.limits.spectators=1")) {
            Client client = own.client();
            String game = client.startGame("example", 1, PERSON, PERSON);
            String code = codeOf(client, game);
            Client ada = takeSeat(client, code, "Ada");
            Client watcher = Phone.withSeat(client, client.submit("/join", Map.of("code", code, "company", "watch")));
            phones.add(new Phone(ada, game));
            phones.add(new Phone(watcher, game));
            assertThat(Spectator.handshake(client, "/ws/halls/" + game)).isEqualTo(503);
            assertThat(Spectator.handshake(watcher, "/ws/seats/" + game)).isEqualTo(503);

            for (int tab = 0; tab < 4; tab++) {
                phones.add(new Phone(ada, game));
            }
            assertThat(phones.get(0).socket().awaitClose()).startsWith("1001");
            leave();
        }
    }

    private String invite(String... players) {
        return host.startGame("bottleneck", 1, players);
    }

    private Phone join(String game, String name) {
        Phone phone = new Phone(takeSeat(host, codeOf(host, game), name), game);
        phones.add(phone);
        return phone;
    }

    private Client.Answer control(String game, String route) {
        return host.send("POST", "/api/halls/" + game + "/" + route);
    }
}
