package rectangularia.server.games;

import java.util.List;

/** Announced inside the transaction that changes the games, so that the queue always agrees with them. */
public sealed interface QueueChange {
    record Started(String game) implements QueueChange {}

    /** A tournament's games are to be played, in this order. Some may be in the queue already. */
    record Scheduled(List<String> games) implements QueueChange {}

    /** A tournament's games are to wait, or will never be played. */
    record Withdrawn(List<String> games) implements QueueChange {}

    record Retried(String game, int attempt, boolean inTournament) implements QueueChange {}
}
