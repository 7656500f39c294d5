package rectangularia.server.branches;

/** Announced in the transaction that stores a branch. */
public record BranchStored(String game, Branch point) {}
