package rectangularia.hosting.process;

import java.util.List;

/** A process and all that it has started. Safe to share between threads. */
sealed interface ProcessTree permits LinuxProcessTree, PortableProcessTree {
    /** @param sandboxed whether orphans stay below the root, as they do in a namespace of their own */
    static ProcessTree of(ProcessHandle root, boolean sandboxed) {
        return Platform.current().showsThreads()
                ? new LinuxProcessTree(root, sandboxed)
                : new PortableProcessTree(root, Platform.current());
    }

    /**
     * Looks for new members, and reads their clocks.
     *
     * @param thoroughly whether to visit every thread, and count memory closely. Only then is the time spent waiting
     *     for a processor updated
     */
    Reading measure(boolean thoroughly);

    /** Whether the system has failed to tell any CPU time. */
    default boolean isBlind() {
        return false;
    }

    /** Those that the last {@link #measure} found. */
    List<ProcessHandle> members();

    Activity activity();

    /** A cheaper and rougher {@link #activity}, which checks only the thread that reads the input. */
    Activity activityOfReader();

    /** Whether any thread runs, or waits for a processor or a disk. True where the system does not tell. */
    boolean isAtWork();

    /** A cheaper {@link #isAtWork}, which checks only the thread that was last seen at work. */
    boolean isStillAtWork();

    /** How long its threads have run or queued for a processor, all together, since this was last asked. */
    long newlyBusyNanos();

    void close();
}
