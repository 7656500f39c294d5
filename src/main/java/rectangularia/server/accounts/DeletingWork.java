package rectangularia.server.accounts;

/** Announced before a team's bot or map is deleted. A listener that still needs it throws a refusal. */
public record DeletingWork() {}
