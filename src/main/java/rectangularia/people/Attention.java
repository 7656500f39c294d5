package rectangularia.people;

/** Whether an auction waits for a person. */
public enum Attention {
    THINKING,
    /** Has said so, or can afford nothing. */
    DONE,
    /** Has lost the connection, or has let two auctions go by without a word. */
    AWAY
}
