package rectangularia.screenshots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ClassPathResource;

/** The Python template, and what a student might make of it. */
final class StudentBots {
    private static final String LIMIT = "game.minimum_bid(lot) * 6 // 5";

    private StudentBots() {}

    static String template() {
        try {
            return new ClassPathResource("bot-templates/python/bot.py").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pays up to so many times the minimum. */
    static String bold(int times) {
        return change(template(), LIMIT, "game.minimum_bid(lot) * " + times);
    }

    /** Pays up to this share of what a lot earns today. */
    static String valuing(double share) {
        String code = change(template(), LIMIT, "int(" + share + " * worth(game, lot))");
        code = change(code, "for little more than the minimum", "for less than it earns");
        return change(code, "def turn(", """
                def worth(game: Game, lot: tuple[int, ...]) -> float:
                    return game.rules.years * sum(game.revenue().by_link[link] for link in lot)


                def turn(""");
    }

    private static String change(String code, String from, String to) {
        assertThat(code).as("the Python template").contains(from);
        return code.replace(from, to);
    }
}
