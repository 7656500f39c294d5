package rectangularia.hosting.process;

/** What a program is doing at this moment. */
enum Activity {
    /** At work, or waiting for a processor. */
    WORKING,
    /** It will wake by itself. */
    ASLEEP,
    /** It will do nothing until it gets input. */
    READING,
    /** Not working, as far as the system tells, but what it waits for is unknown. */
    UNKNOWN
}
