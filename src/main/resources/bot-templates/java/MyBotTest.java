import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rectangularia.auction.Bot;
import rectangularia.auction.GameView;
import rectangularia.auction.Move;
import rectangularia.bots.Practice;
import rectangularia.revenue.Ownership;

/** Run this from your IDE, or with mvn test. */
class MyBotTest {
    @Test
    void itsBidIsLegalAndPays() {
        // Any record will do: one from play --save, or from a game's page.
        GameView game = Practice.position(Path.of("src/test/resources/game.jsonl"), 30);
        Bot bot = new MyBot();
        bot.getReady(game);

        Move.Bid bid = assertInstanceOf(Move.Bid.class, bot.turn(game));

        assertEquals(Optional.empty(), game.whyIllegal(bid.lot(), bid.amount()));
        Ownership after = game.ownership().with(game.me(), bid.lot().links());
        double gain = game.revenue(after).ofCompany(game.me()) - game.revenue().ofCompany(game.me());
        assertTrue(game.rules().years() * gain > bid.amount(), "it earns only " + gain + " a year");
    }
}
