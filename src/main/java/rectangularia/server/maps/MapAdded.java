package rectangularia.server.maps;

/** Announced inside the transaction that stores a team's new map. */
public record MapAdded(String map, String team) {}
