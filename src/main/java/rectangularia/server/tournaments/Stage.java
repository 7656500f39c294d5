package rectangularia.server.tournaments;

/** The status that pages show for a tournament, and for its round. Unlike the API's, it tells when games are missing. */
public enum Stage {
    QUEUED,
    RUNNING,
    PAUSED,
    /** It is over, and has every game. */
    FINISHED,
    /** It is over, and some games failed or were cancelled one by one. */
    INCOMPLETE,
    CANCELLED;

    public boolean isOver() {
        return this == FINISHED || this == INCOMPLETE || this == CANCELLED;
    }
}
