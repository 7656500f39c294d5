package rectangularia.server.games;

/** Announced inside the transaction that sends a finished game back to be played again. */
public record ResultsWithdrawn(String game) {}
