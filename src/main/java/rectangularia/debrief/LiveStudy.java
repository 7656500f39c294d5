package rectangularia.debrief;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.auction.GameListener;
import rectangularia.auction.GameState;

/** Studies a game as it is played, which is far cheaper than reading its record afterwards. */
public final class LiveStudy implements GameListener {
    private @Nullable GameStudy study;
    private volatile @Nullable GameStudy complete;

    @Override
    public void on(Event event, GameState state) {
        if (event instanceof Event.Start start) {
            study = new GameStudy(start);
        } else if (study != null) {
            study.hear(event);
            if (event instanceof Event.End) {
                complete = study;
            }
        }
    }

    /** Empty until the game has ended. Any thread may ask. */
    public Optional<GameFacts> facts() {
        return Optional.ofNullable(complete).flatMap(GameStudy::facts);
    }
}
