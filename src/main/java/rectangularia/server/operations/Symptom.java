package rectangularia.server.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rectangularia.auction.Rules;
import rectangularia.hosting.process.Exchange;
import rectangularia.network.MapLimits;
import rectangularia.server.games.StoredGame;
import rectangularia.server.queue.QueueState;

/**
 * Something that is normal for a while, and a problem once it has lasted. Equal symptoms mean that nothing has moved.
 *
 * @param sign changes with any progress
 */
record Symptom(String sentence, List<?> sign, Duration patience) {
    private static final Duration QUEUE_PATIENCE = Duration.ofSeconds(30);
    private static final Duration RECENTLY = Duration.ofSeconds(20);
    private static final Duration BUILD_PATIENCE = Duration.ofMinutes(15);

    /** Covers what no rule limits: storing, pricing an award on a large map, and a busy machine. */
    private static final int MARGIN_SECONDS = 60;

    private static final int JVM_START_SECONDS = 30;

    static Symptom unattended(QueueState queue) {
        return new Symptom(
                "Games are waiting, and neither the server nor a worker is playing them.",
                Arrays.asList(queue.name(), queue.firstDue(), queue.lastHeartbeat()),
                QUEUE_PATIENCE);
    }

    static Optional<Symptom> failing(QueueState queue, Instant now) {
        return Optional.ofNullable(queue.lastFailure())
                .filter(now.minus(RECENTLY)::isBefore)
                .map(time -> new Symptom(
                        "Games keep going back to the queue. The log of the server or of a worker has the cause.",
                        List.of(queue.name()),
                        QUEUE_PATIENCE));
    }

    /** Empty if its rules let a bot think for ever. Anyone may ask for health, so the sentence names no game. */
    static Optional<Symptom> silent(StoredGame game) {
        return longestSilence(game)
                .map(patience -> new Symptom(
                        "A game is stuck: it has been silent for longer than its time limits allow.",
                        List.of(game.recordKey(), game.events()),
                        patience));
    }

    private static Optional<Duration> longestSilence(StoredGame game) {
        if (game.events() == 0) {
            return Optional.of(BUILD_PATIENCE);
        }
        Rules rules = game.rules().forLinks(MapLimits.MAX_LINKS);
        double seconds = rules.turnSeconds() > 0 ? rules.turnSeconds() : rules.gameSeconds();
        boolean gettingReady = game.events() == 1;
        if (seconds == 0 || (gettingReady && rules.readySeconds() == 0)) {
            return Optional.empty();
        }
        seconds += gettingReady ? JVM_START_SECONDS + rules.readySeconds() : 0;
        return Optional.of(Duration.ofSeconds(MARGIN_SECONDS
                + (long) (Exchange.PATIENCE * seconds * game.companies().size())));
    }
}
