package rectangularia.server.bots;

/** Announced inside the transaction that renames an uploaded bot. */
public record BotRenamed(String from, String to) {}
