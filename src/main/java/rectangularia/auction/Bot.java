package rectangularia.auction;

/**
 * A company's strategy. Write one class that implements this and has a constructor with no arguments. Each game makes a
 * new instance and calls it from one thread, so its fields last for one game. What it prints goes to its log.
 *
 * <pre>{@code
 * public class MyBot implements Bot {
 *     public Move turn(GameView game) {
 *         List<Lot> lots = game.legalLots();
 *         if (lots.isEmpty() || game.leader().isPresent()) {
 *             return Move.pass();
 *         }
 *         return Move.bid(lots.get(0), game.minimumBid(lots.get(0)));
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Bot {
    /**
     * Called once, before the first auction, with the longer time limit. Do slow work on the map here. The view stays
     * current all game, so you may keep it in a field. If this throws, your company is out of the game.
     *
     * <pre>{@code
     * private Random random;
     *
     * public void getReady(GameView game) {
     *     random = new Random(game.seed());
     * }
     * }</pre>
     */
    default void getReady(GameView game) {}

    /**
     * Called on each of your turns, many times in an auction. Return {@link Move#bid(Lot, long)} or {@link
     * Move#pass()}.
     *
     * <p>An exception, an illegal bid or a slow turn is a foul, which puts your company out of this auction.
     */
    Move turn(GameView game);

    /**
     * Called with every event after the start, in order, your own moves included. Most bots need only the
     * {@link GameView}.
     *
     * <pre>{@code
     * public void observe(Event event) {
     *     if (event instanceof Event.Award award) {
     *         System.out.println("Company " + award.company() + " paid " + award.amount());
     *     }
     * }
     * }</pre>
     */
    default void observe(Event event) {}
}
