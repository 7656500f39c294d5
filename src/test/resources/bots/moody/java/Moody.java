import java.util.List;
import java.util.Random;
import rectangularia.auction.*;

/** Each move depends on its dice, on how often it was asked and on every word that it has heard. */
public class Moody implements Bot {
    private Random dice;
    private int turns;
    private int heard;

    public void getReady(GameView game) {
        dice = new Random(game.seed());
        System.out.println("ready");
    }

    public void observe(Event event) {
        heard = 31 * heard + event.toString().hashCode();
    }

    public Move turn(GameView game) {
        System.out.println("asked " + ++turns + " ₤");
        if (turns == 5) {
            throw new IllegalStateException("moody");
        }
        List<Lot> lots = game.legalLots();
        if (lots.isEmpty() || dice.nextInt(5) == 0) {
            return Move.pass();
        }
        Lot lot = lots.get(dice.nextInt(lots.size()));
        long amount = game.leastLegalBid(lot) + Math.floorMod(heard + turns, 100);
        return turns == 9 || amount <= game.budgetLeft() ? Move.bid(lot, turns == 9 ? -1 : amount, "turn " + turns) : Move.pass();
    }
}
