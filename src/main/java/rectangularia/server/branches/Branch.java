package rectangularia.server.branches;

import org.jspecify.annotations.Nullable;

/**
 * Where a game leaves its original.
 *
 * @param original its id; null once it is deleted
 * @param events how many the two share. The last of them opens the auction
 */
public record Branch(@Nullable String original, int originalAttempt, int auction, int events) {}
