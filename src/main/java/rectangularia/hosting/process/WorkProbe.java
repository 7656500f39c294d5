package rectangularia.hosting.process;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.process.ProcFiles.Demand;
import rectangularia.hosting.process.ProcFiles.RunTimes;

/**
 * Tells from /proc whether any thread of a program wants a processor. One that has lowered its own priority does not
 * count, since it waits for others by choice.
 */
final class WorkProbe {
    private final int usualNiceness = ProcFiles.demand("thread-self").niceness();
    private final Set<Long> lowly = new HashSet<>();
    private Map<Long, RunTimes> runTimes = Map.of();
    private @Nullable String lastAtWork;

    /** One read, of the thread that was last seen at work. */
    boolean isStillAtWork() {
        return lastAtWork != null && isAtWork(ProcFiles.demand(lastAtWork));
    }

    /** @param threads of each process */
    boolean isAnyAtWork(Map<Long, List<Long>> threads) {
        lowly.clear();
        for (Map.Entry<Long, List<Long>> process : threads.entrySet()) {
            for (long thread : process.getValue()) {
                String folder = process.getKey() + "/task/" + thread;
                Demand demand = ProcFiles.demand(folder);
                if (isAtWork(demand)) {
                    lastAtWork = folder;
                    return true;
                }
                if (demand.niceness() > usualNiceness) {
                    lowly.add(thread);
                }
            }
        }
        return false;
    }

    private boolean isAtWork(Demand demand) {
        return demand.runnable() && demand.niceness() <= usualNiceness;
    }

    /** How long the threads have run or queued for a processor, all together, since this was last asked. */
    long newlyBusyNanos(Map<Long, List<Long>> threads) {
        Map<Long, RunTimes> before = runTimes;
        runTimes = new HashMap<>();
        long busy = 0;
        for (Map.Entry<Long, List<Long>> process : threads.entrySet()) {
            for (long thread : process.getValue()) {
                RunTimes then = before.getOrDefault(thread, RunTimes.NEVER);
                RunTimes now = ProcFiles.runTimes(process.getKey(), thread);
                runTimes.put(thread, now);
                busy += Math.max(0, now.ranNanos() - then.ranNanos());
                busy += lowly.contains(thread) ? 0 : Math.max(0, now.queuedNanos() - then.queuedNanos());
            }
        }
        return busy;
    }
}
