package rectangularia.server.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.auction.Rules;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.RailMap;
import rectangularia.server.background.ServerRights;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.maps.MapRepository;
import rectangularia.testing.Needs;
import rectangularia.testing.TestServer;

class RunningGameTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "signalled | kill -TERM $$ | true",
                "quitter | exit 3 | false",
                "storyteller | echo '{\"type\":\"error\",\"message\":\"it exited with status 143\"}' | false"
            })
    void onlyTheExitStatusTellsThatASignalEndedABot(String name, String turn, boolean signalled)
            throws IOException, InterruptedException {
        Needs.program("sh");
        TestServer server = TestServer.shared();
        Path folder = Files.createDirectories(server.folder().resolve("bots").resolve(name));
        Files.writeString(
                folder.resolve("bot.sh"),
                "read -r start; echo '{\"type\":\"ready\"}'; while read -r turn; do " + turn + "; done");
        Files.writeString(folder.resolve("bot.yml"), "run: [sh, bot.sh]");
        BotCatalog bots = server.bean(BotCatalog.class);
        List<PlayableBot> players = List.of(bots.load(bots.pin(name)), bots.load(bots.pin("frugal")));
        MapRepository maps = server.bean(MapRepository.class);
        RailMap map =
                ServerRights.get(() -> maps.load(maps.forNewGame("example").id()));
        RunningGame running =
                new RunningGame(name, () -> new Match(map, Rules.DEFAULT, 1, players), false, 0, (event, state) -> {});

        running.start();
        RunningGame.Batch whole = running.next(Duration.ofMinutes(1));

        assertThat(whole.last()).isTrue();
        assertThat(running.reports().get(0).fouls()).isPositive();
        assertThat(whole.hasSignalledBot()).isEqualTo(signalled);
    }
}
