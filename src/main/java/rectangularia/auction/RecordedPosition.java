package rectangularia.auction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rectangularia.support.BadInputException;

/**
 * A record's game as it stood before one turn, to the company whose turn that is.
 *
 * @param sinceLastTurn the events that the company has heard since it was last asked
 */
public record RecordedPosition(GameView view, List<Event> earlier, List<Event> sinceLastTurn) {
    /** @throws BadInputException if the event is no turn, or the record cannot be read or is wrong before it */
    public static RecordedPosition at(Path record, int event) throws IOException {
        if (!Files.isRegularFile(record)) {
            throw new BadInputException(record.toAbsolutePath() + ": there is no such file.");
        }
        RecordedTurn turn = RecordedTurn.find(() -> Files.newInputStream(record), event);
        Onlooker onlooker = new Onlooker();
        boolean asked = BotReplay.upTo(turn, 0, onlooker, new BotReplay.Host() {})
                .last()
                .wasAsked();
        // The onlooker's view already includes the turn itself, so the state before it is rebuilt.
        GameState state = new GameState(turn.start());
        List<Event> heard = onlooker.heard;
        heard.forEach(state::apply);
        int split = asked ? onlooker.heardByTurnBefore : onlooker.heardByLastTurn;
        return new RecordedPosition(
                Game.viewOf(state, turn.company()), heard.subList(0, split), heard.subList(split, heard.size()));
    }

    private static final class Onlooker implements Bot {
        final List<Event> heard = new ArrayList<>();
        int heardByLastTurn;
        int heardByTurnBefore;

        @Override
        public Move turn(GameView game) {
            heardByTurnBefore = heardByLastTurn;
            heardByLastTurn = heard.size();
            return Move.pass();
        }

        @Override
        public void observe(Event event) {
            heard.add(event);
        }
    }
}
