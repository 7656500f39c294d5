package rectangularia.hosting.process;

/**
 * What a process tree has used.
 *
 * @param cpuNanos since the start, ended processes included
 * @param collectorNanos the CPU time of a JVM's garbage collector, which the first figure leaves out
 * @param starvedNanos how long, since the start, it was ready to run while others had the processors
 */
record Reading(long cpuNanos, long collectorNanos, long starvedNanos, long memoryBytes, int threads) {
    static final Reading NONE = new Reading(0, 0, 0, 0, 0);

    /** The CPU time that a time bank pays for. */
    long bankedNanos() {
        return cpuNanos + collectorNanos;
    }
}
