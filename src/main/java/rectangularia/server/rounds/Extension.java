package rectangularia.server.rounds;

import java.time.Instant;

/**
 * One team's own deadline for a round.
 *
 * @param applied whether that deadline has been acted on
 */
public record Extension(String round, String team, Instant deadline, boolean applied) {}
