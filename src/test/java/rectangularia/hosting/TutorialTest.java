package rectangularia.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rectangularia.auction.Event;
import rectangularia.auction.Result;
import rectangularia.hosting.TestBots.Played;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.network.files.MapReader;
import rectangularia.testing.Needs;

/** Plays the bots that the manual prints, and holds them to what it says of them. */
class TutorialTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"rectangularia, frugal", "hub, frugal", "grid, frugal", "provinces, frugal", "rectangularia, traffic"})
    void theTutorialsBotWinsWithTheSameResultInBothLanguages(String map, String rival) throws IOException {
        List<Result> java = results(map, printedBot("writing-a-bot", BotTemplate.JAVA), rival);

        assertThat(java).extracting(Result::rank).containsExactly(1, 2);
        assertThat(results(map, printedBot("writing-a-bot", BotTemplate.PYTHON), rival))
                .isEqualTo(java);
    }

    @ParameterizedTest
    @EnumSource
    void theTemplateBeatsFrugalAndLosesToTraffic(BotTemplate language) throws IOException {
        PlayableBot template = load(language, language.source());

        assertThat(results("rectangularia", template, "frugal"))
                .extracting(Result::rank)
                .containsExactly(1, 2);
        assertThat(results("rectangularia", template, "traffic"))
                .extracting(Result::rank)
                .containsExactly(2, 1);
    }

    @ParameterizedTest
    @EnumSource
    void twoCopiesOfABotSettleEachAuctionInFewBids(BotTemplate language) throws IOException {
        for (PlayableBot bot : List.of(load(language, language.source()), printedBot("writing-a-bot", language))) {
            List<Event> events = play("rectangularia", bot, bot).events();
            long sales = events.stream().filter(Event.Award.class::isInstance).count();

            assertThat(events.stream().filter(Event.Bid.class::isInstance).count())
                    .isBetween(sales + 1, 40 * sales);
        }
    }

    @Test
    void theBotOnThePythonPageBuysLinks() throws IOException {
        assertThat(results("example", printedBot("python", BotTemplate.PYTHON), "frugal")
                        .get(0)
                        .spent())
                .isPositive();
    }

    private PlayableBot printedBot(String page, BotTemplate language) throws IOException {
        Matcher code = Pattern.compile("(?s)```" + language.name().toLowerCase(Locale.ROOT) + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs", page + ".md")));
        assertThat(code.find()).isTrue();
        return load(language, code.group(1));
    }

    private PlayableBot load(BotTemplate language, String source) throws IOException {
        if (language == BotTemplate.PYTHON) {
            Needs.program("python3");
        }
        return TestBots.load(TestBots.write(Files.createTempDirectory(folder, "bot"), language.fileName(), source));
    }

    private static List<Result> results(String map, PlayableBot bot, String rival) {
        return play(map, bot, TestBots.builtIn(rival)).outcome().end().results();
    }

    private static Played play(String map, PlayableBot... bots) {
        Played game = TestBots.play(MapReader.open(map).map(), TestBots.limit(1), bots);
        assertThat(game.fouls()).isEmpty();
        return game;
    }
}
