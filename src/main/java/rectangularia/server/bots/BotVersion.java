package rectangularia.server.bots;

/** The exact bot that a game or a tournament keeps. */
public record BotVersion(String name, String version) {}
