package rectangularia.auction;

/** A company's strategy. Each game makes a new instance and calls it from one thread. */
@FunctionalInterface
public interface Bot {
    /** Called once, before the first auction, with the longer time limit. The view stays current all game. */
    default void getReady(GameView game) {}

    /** Bids or passes. An exception puts the company out of this auction. */
    Move turn(GameView game);

    /** Hears, in order, every event after the start, the bot's own moves included. */
    default void observe(Event event) {}
}
