package rectangularia.server.branches;

import org.jspecify.annotations.Nullable;

/**
 * The point at which a branch leaves its original game.
 *
 * @param original that game's id; null once it is deleted
 * @param events how many events the two games share. The last of them opens the auction
 */
public record Branch(@Nullable String original, int originalAttempt, int auction, int events) {}
