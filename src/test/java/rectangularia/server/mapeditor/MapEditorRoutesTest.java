package rectangularia.server.mapeditor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;
import rectangularia.network.files.MapReader;
import rectangularia.network.generator.Gravity;
import rectangularia.network.generator.MapGenerator;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.network.mapeditor.EditedMap.PairFigure;
import rectangularia.network.mapeditor.EditedTown;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Rerouting;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.Json;
import rectangularia.testing.Client;
import rectangularia.testing.TestServer;

class MapEditorRoutesTest {
    private static final List<Link> LINE = List.of(new Link(0, 1), new Link(1, 2));

    private final Client client = TestServer.shared().client();

    @Test
    void aPairTakesItsOwnFigureThenTheCopiedOneThenTheModels() {
        List<EditedTown> towns = List.of(
                new EditedTown("A", 0, 0, 1, 2),
                new EditedTown("B", 100, 0, 1, 0),
                new EditedTown("C", 200, 0, 1, 1),
                new EditedTown("D", 300, 0, 5, null));
        EditedMap map =
                new EditedMap("", towns, LINE, 1e6, List.of(new PairFigure(2, 0, 7)), new double[] {10, 20.5, 30});
        Transit model = Gravity.travellers(map.toMap().map().towns(), new double[] {1, 1, 1, 5}, 1e6);

        JsonNode figures = send("figures?town=0", map).expect(200).json();

        assertThat(figures.get("journeys"))
                .map(JsonNode::asDouble)
                .containsExactly(0.0, 20.5, 7.0, model.between(0, 3));
        assertThat(figures.at("/warnings/0").asText()).contains("\"D\" has no link");
    }

    @Test
    void aGeneratedMapOpensWithPopulationsThatGiveItsTravellers() {
        RailMap generated = MapGenerator.generate(MapGenerator.Style.HUB, 40, 0.1, 7);
        Map<String, Object> recipe = Map.of("style", "hub", "towns", 40, "seed", 7);

        EditedMap map = Json.read(
                client.post("/api/editor/generated", recipe).expect(200).text(), EditedMap.class);

        assertThat(map.copied()).isEmpty();
        assertThat(map.toMap().map().annualFares()).isCloseTo(generated.annualFares(), withinPercentage(0.1));
    }

    @Test
    void whatTheReaderWouldRefuseIsShownAndNotSaved() {
        EditedMap map = drawing(
                new EditedTown("A", 0, 0, 1, null),
                new EditedTown("A", 0, 0, 1, null),
                new EditedTown(" ", 5, 9, 1, null));

        assertThat(send("figures", map).expect(200).json().get("errors")).hasSize(3);
        assertThat(send("maps", map).problem(400))
                .contains("Two towns are called \"A\"", "at 5, 9 needs a name", "same point");
    }

    @Test
    void aDamagedDrawingIsRefusedWithItsCause() {
        EditedTown town = new EditedTown("A", 0, 0, 1, null);

        assertThat(send("figures", drawing(town)).problem(400)).contains("two different towns");
        assertThat(send("figures", drawing(new EditedTown("A", 0, 0, -1, null))).problem(400))
                .contains("population");
        assertThat(send("figures", drawing(new EditedTown("A", 0, 0, 1, 9))).problem(400))
                .contains("copied figures");
        for (String json : List.of(
                "",
                "null",
                "{}",
                Json.write(drawing(town)).replace("\"A\"", "null"),
                Json.write(drawing(town)).replace("\"links\":[", "\"links\":[null,"))) {
            assertThat(client.upload("/api/editor/figures", Map.of("map", json.getBytes(UTF_8), "copied", new byte[0]))
                            .problem(400))
                    .startsWith("The drawing");
        }
    }

    @Test
    void aTrialFindsTheLinkThatDecidesAndIsRepeatable() {
        List<EditedTown> towns = List.of(
                new EditedTown("A", 0, 0, 1, null),
                new EditedTown("B", 900, 0, 1, null),
                new EditedTown("C", 901, 0, 1, null));
        EditedMap map = new EditedMap("", towns, LINE, 0, List.of(new PairFigure(0, 2, 1000)), new double[0]);

        JsonNode report = send("trial", map).expect(200).json();

        assertThat(report.get("worth").asDouble()).isEqualTo(9_010_000);
        assertThat(report.get("minimums").asLong()).isZero();
        assertThat(report.at("/richest/link").asInt()).isZero();
        assertThat(report.at("/richest/decides").asBoolean()).isTrue();
        assertThat(report.at("/budget/binds").asBoolean()).isTrue();
        assertThat(report.at("/rerouting/changed").asDouble()).isZero();
        assertThat(send("trial", map).json()).isEqualTo(report);
    }

    @Test
    void noLinkDecidesAGridWhereTravellersHaveAChoice() {
        TrialReport report = Trial.run(EditedMap.of(MapReader.open("grid").map()), Duration.ofMinutes(1));

        assertThat(report.games()).isEqualTo(Trial.GAMES);
        assertThat(report.richest().decides()).isFalse();
        assertThat(report.rerouting().changed())
                .isGreaterThan(report.rerouting().longer());
    }

    @Test
    void theTravellersOfTheRulesExampleGoRoundToSaveAChange() {
        RailMap example = MapReader.open("example").map();
        RevenueModel model = new RevenueModel(example, 200);

        assertThat(Rerouting.sample(model, Ownership.of(0, 1, 1, 2, 2, 2), 1001, 0.5))
                .isEqualTo(new Rerouting(1000 / 1001.0, 1000 / 1001.0));
        assertThat(Rerouting.sample(model, Ownership.of(0, 0, 1, 2, 2, 2), 1001, 0.5))
                .isEqualTo(new Rerouting(0, 0));
    }

    @Test
    void aTrialIsBoundedInTimeAndSize() {
        EditedMap large = EditedMap.of(MapGenerator.generate(MapGenerator.Style.RING, 501, 0, 1));

        assertThatThrownBy(
                        () -> Trial.run(EditedMap.of(MapReader.open("provinces").map()), Duration.ZERO))
                .hasMessageContaining("takes too long");
        assertThat(send("trial", large).problem(400)).contains("at most 500 towns");
    }

    @Test
    void aFullTurnstileRefusesAndThenAdmitsAgain() {
        OneAtATime turnstile = new OneAtATime(0, "Full.");

        assertThatThrownBy(() -> turnstile.inTurn(() -> turnstile.inTurn(() -> 1)))
                .hasMessage("Full.");
        assertThat(turnstile.inTurn(() -> 2)).isEqualTo(2);
    }

    private static EditedMap drawing(EditedTown... towns) {
        return new EditedMap("Drawn", List.of(towns), LINE, 1000, List.of(), new double[0]);
    }

    private Client.Answer send(String route, EditedMap map) {
        ByteBuffer copied =
                ByteBuffer.allocate(Double.BYTES * map.copied().length).order(ByteOrder.LITTLE_ENDIAN);
        copied.asDoubleBuffer().put(map.copied());
        byte[] json = Json.write(map.withCopied(new double[0])).getBytes(UTF_8);
        return client.upload("/api/editor/" + route, Map.of("map", json, "copied", copied.array()));
    }
}
