package rectangularia.server.tournaments;

import java.time.Instant;
import java.util.Map;
import rectangularia.server.games.GameStatus;

/**
 * A stored tournament, with how many of its games have each status.
 *
 * @param control what the instructor last ordered: RUNNING, PAUSED or CANCELLED
 * @param cutShort how many of its finished games the staff ended early, or took a bot out of
 */
record Tournament(
        String id,
        String name,
        TournamentPlan plan,
        Status control,
        Instant createdAt,
        Map<GameStatus, Integer> counts,
        int cutShort) {

    enum Status {
        QUEUED,
        RUNNING,
        PAUSED,
        FINISHED,
        CANCELLED
    }

    int count(GameStatus status) {
        return counts.getOrDefault(status, 0);
    }

    int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    int left() {
        return count(GameStatus.QUEUED) + count(GameStatus.RUNNING);
    }

    /** The games that will have no result unless they are played again. */
    int missing() {
        return count(GameStatus.FAILED) + count(GameStatus.CANCELLED);
    }

    Stage stage() {
        return status() == Status.FINISHED && missing() > 0 ? Stage.INCOMPLETE : Stage.valueOf(status().name());
    }

    /** Derived from the games' statuses, so that a crash cannot make it disagree with them. */
    Status status() {
        if (control != Status.CANCELLED && left() == 0) {
            return Status.FINISHED;
        }
        return control == Status.RUNNING && count(GameStatus.QUEUED) == total() ? Status.QUEUED : control;
    }
}
