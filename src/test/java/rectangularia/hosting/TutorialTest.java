package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.files.MapReader;

class TutorialTest {
    @ParameterizedTest
    @CsvSource({"rectangularia, frugal", "hub, frugal", "grid, frugal", "provinces, frugal", "rectangularia, traffic"})
    void theTutorialsBotWins(String map, String rival, @TempDir Path folder) throws IOException {
        Matcher code =
                Pattern.compile("(?s)```java\\R(.*?)```").matcher(Files.readString(Path.of("docs/writing-a-bot.md")));
        assertThat(code.find()).isTrue();
        PlayableBot bot = TestBots.load(TestBots.write(folder, "MyBot.java", code.group(1)));

        Played game = TestBots.play(MapReader.open(map).map(), TestBots.limit(1), bot, TestBots.builtIn(rival));

        assertThat(game.fouls()).isEmpty();
        assertThat(game.outcome().end().results()).extracting("rank").containsExactly(1, 2);
    }
}
