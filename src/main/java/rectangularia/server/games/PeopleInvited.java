package rectangularia.server.games;

/** Announced inside the transaction that stores a game with people, which waits for them and not in a queue. */
public record PeopleInvited(String game) {}
