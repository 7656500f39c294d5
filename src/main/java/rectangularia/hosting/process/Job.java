package rectangularia.hosting.process;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs a program that is asked nothing, such as a build, to its end. */
public final class Job {
    /** A build that waits for something, such as the network, gets this many times its limit by the clock. */
    private static final int PATIENCE = 5;

    private static final long GLANCE_NANOS = 100_000_000;

    private Job() {}

    /** Gives the cause of failure, if any, as a clause such as "it exited with status 2". */
    public static Optional<String> run(Launch launch, Sandbox sandbox, BotLog log, int cpuSeconds) throws IOException {
        BotProcess process = new BotProcess(launch, sandbox, log, 0);
        long limit = TimeUnit.SECONDS.toNanos(cpuSeconds);
        long began = System.nanoTime();
        try {
            process.pipes().sayLast(new byte[0]);
            while (!process.awaitExit(GLANCE_NANOS)) {
                if (process.lastUsage().cpuNanos() > limit) {
                    process.stop("it used more than " + cpuSeconds + " s of CPU");
                } else if (System.nanoTime() - began > PATIENCE * limit) {
                    process.stop("it ran for more than " + PATIENCE * cpuSeconds + " s");
                }
            }
            return Optional.ofNullable(process.failure());
        } finally {
            process.close();
        }
    }
}
