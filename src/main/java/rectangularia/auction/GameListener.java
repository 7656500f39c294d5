package rectangularia.auction;

/** Hears a game as it is played or verified. An exception from it stops the game. */
@FunctionalInterface
public interface GameListener {
    /** @param state the game just after the event; read it during the call, and do not change it */
    void on(Event event, GameState state);
}
