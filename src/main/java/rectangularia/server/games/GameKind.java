package rectangularia.server.games;

/** Where a game comes from, which never changes. The database holds these names. */
public enum GameKind {
    /** Between bots, and in no tournament. A comparison's games are of this kind, and so is a branch with no people. */
    SINGLE,
    /** It began with people in it. It is never queued, and never restarted from its beginning. */
    PEOPLE,
    TOURNAMENT,
    /** Lists and counts leave these out, because they would swamp the rest. */
    LADDER,
    /** It was played elsewhere. */
    IMPORTED
}
