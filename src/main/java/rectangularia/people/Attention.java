package rectangularia.people;

/** Whether an auction waits for a person. */
public enum Attention {
    THINKING,
    /** Has said that they are done, or can afford nothing. */
    DONE,
    /** Has lost the connection, or has done nothing for two auctions. */
    AWAY
}
