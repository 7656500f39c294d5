package rectangularia.server.games;

/** Announced inside the transaction that stores a game with people. Such a game is not put in a queue. */
public record PeopleInvited(String game) {}
