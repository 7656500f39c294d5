package rectangularia.server.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Summary;
import rectangularia.server.records.Summary.ClosedAuction;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class AwardRevenuesTest {
    private final TestServer server = TestServer.shared();
    private final Client client = server.client();

    @Test
    void revenuesPricedOnOpeningAreThoseThatPlayWouldHaveStored() {
        StoredGame game = tournamentGame("hub", "nibbler", "nibbler");
        StoredGame copy = server.bean(GameRepository.class)
                .get(client.importGame(
                        client.get("/api/games/" + game.id() + "/record").bytes()));
        assertThat(stored(game))
                .isNotEmpty()
                .allMatch(auction -> auction.revenue().isEmpty());

        assertThat(viewer(game, "outline").get("summary"))
                .isEqualTo(viewer(copy, "outline").get("summary"));
        assertThat(viewer(game, "moments")).isNotEmpty().isEqualTo(viewer(copy, "moments"));

        List<ClosedAuction> all = stored(copy);
        Summary later = server.bean(AwardRevenues.class)
                .summary(game, all.get(all.size() / 2).to());
        assertThat(later.auctions()).isNotEmpty().hasSizeLessThan(all.size());
        assertThat(all).endsWith(later.auctions().toArray(ClosedAuction[]::new));
    }

    @Test
    void aLargeMapIsPricedAsItIsPlayedSoThatItOpensAtOnce() {
        assertThat(stored(tournamentGame("provinces", "frugal", "random")))
                .isNotEmpty()
                .allMatch(auction -> auction.revenue().size() == 2);
    }

    private StoredGame tournamentGame(String map, String... players) {
        String id = client.post(
                        "/api/tournaments",
                        Map.of("name", "Revenues", "maps", List.of(map), "players", players, "games", 1, "seed", 3))
                .id();
        client.awaitStatus("/api/tournaments/" + id, "FINISHED");
        return server.bean(GameRepository.class)
                .get(client.json("/api/games?tournament=" + id)
                        .at("/items/0/id")
                        .asText());
    }

    private JsonNode viewer(StoredGame game, String question) {
        return client.json("/api/viewer/" + game.id() + "/" + question);
    }

    private List<ClosedAuction> stored(StoredGame game) {
        return server.bean(RecordRepository.class)
                .summary(game.recordKey(), 0, game.events())
                .auctions();
    }
}
