package rectangularia.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rectangularia.testing.TestCommands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.Game;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.auction.RecordWriter;
import rectangularia.auction.Rules;
import rectangularia.network.files.MapReader;
import rectangularia.support.Json;

class PracticeTest {
    @TempDir
    Path folder;

    @Test
    void aGameIsTheOneThatPlayGivesHoweverOftenARivalIsUsed() {
        Bot random = Practice.builtIn("random");
        Bot traffic = Practice.builtIn("traffic");

        for (int seed = 1; seed <= 2; seed++) {
            String played = run(
                            "play",
                            "-m",
                            "hub",
                            "-p",
                            "random",
                            "traffic",
                            "random",
                            "-s",
                            seed,
                            "--brisk-after",
                            0,
                            "--json")
                    .out();

            assertThat(Practice.play("hub", Rules.DEFAULT.withBriskAfter(0), seed, random, traffic, random))
                    .isEqualTo(Json.read(played, Event.class));
        }
    }

    @Test
    void aPositionIsWhatTheBotSawOnThatTurn() throws IOException {
        Path file = folder.resolve("game.gz");
        List<Event> events = new ArrayList<>();
        List<Integer> turns = new ArrayList<>();
        List<List<Object>> views = new ArrayList<>();
        Bot dice = new RandomBidder();
        Bot witness = new Bot() {
            @Override
            public void getReady(GameView game) {
                dice.getReady(game);
            }

            @Override
            public Move turn(GameView game) {
                turns.add(events.size());
                views.add(seen(game));
                return dice.turn(game);
            }
        };
        try (RecordWriter record = new RecordWriter(new GZIPOutputStream(Files.newOutputStream(file)))) {
            Game.play(
                    Event.Start.of(MapReader.open("bypass").map(), Rules.CLASSROOM, 3, List.of("a", "b")),
                    List.of(new Traffic(), witness),
                    (event, state) -> events.add(event));
            events.forEach(record::write);
        }

        assertThat(turns.stream().map(turn -> seen(Practice.position(file, turn))))
                .hasSizeGreaterThan(5)
                .isEqualTo(views);
        assertThatThrownBy(() -> Practice.position(file, 1)).hasMessageContaining("no turn");
    }

    private static List<Object> seen(GameView game) {
        return List.of(
                game.me(),
                game.seed(),
                List.copyOf(game.awards()),
                List.copyOf(game.standingBids()),
                game.legalLots().stream().map(game::leastLeadingBid).toList(),
                game.revenue(game.ownership()).ofCompany(0));
    }

    @Test
    void aMistakeIsNamed() {
        Bot mine = game -> Move.pass();

        assertThatThrownBy(() -> Practice.play("hub", Rules.DEFAULT, 1, mine, mine))
                .hasMessageContaining("One object cannot play two companies");
        assertThatThrownBy(() -> Practice.builtIn("trafic")).hasMessageContaining("traffic");
        assertThatThrownBy(() -> Practice.position(folder.resolve("none"), 2)).hasMessageContaining("no such file");
    }
}
