package rectangularia.hosting.process;

/** What a program is doing at this moment. */
enum Activity {
    /** At work, or waiting for a processor. */
    WORKING,
    /** It will wake by itself. */
    ASLEEP,
    /** It will do nothing until it gets input. */
    READING,
    /** Not at work as far as the system tells, and waiting for who knows what. */
    UNKNOWN
}
