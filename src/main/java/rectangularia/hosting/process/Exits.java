package rectangularia.hosting.process;

import java.util.concurrent.TimeUnit;

/** Waits for a process on the caller's thread. On newer JDKs {@code onExit} needs the common pool, which may be waiting for us. */
public final class Exits {
    private Exits() {}

    /** Whether it exits with status 0 within the time. One that has not ended by then is killed. */
    public static boolean succeeds(Process process, int seconds) {
        await(process, seconds);
        if (process.isAlive()) {
            process.destroyForcibly();
            return false;
        }
        return process.exitValue() == 0;
    }

    /** Returns when it has ended or the time is up. An interrupt is kept for later, since the outcome may be cached. */
    public static void await(Process process, int seconds) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        boolean interrupted = false;
        while (process.isAlive() && deadline - System.nanoTime() > 0) {
            try {
                process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
