package rectangularia.people;

/** Why a game with people ended. All but the first are the ways in which an auction closes with no bid. */
public enum EndReason {
    SOLD_OUT,
    /** Everyone was done, and most companies said yes when they were asked. */
    AGREED,
    TIME_UP,
    /** No company with people had a legal bid. */
    NOBODY_COULD_BID
}
