package rectangularia.hosting.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rectangularia.hosting.process.ProcFiles.Stat;

/**
 * A process tree as /proc shows it. A process stays in the tree when its parent ends, and its CPU time still counts
 * after it has ended itself.
 */
final class LinuxProcessTree implements ProcessTree {
    private static final String COLLECTOR = "VM Thread";

    /**
     * A JVM's threads for compiling and collecting garbage. The bot does not choose when they run, so no turn is
     * charged for them.
     */
    private static final Set<String> JVM_SERVICES = Set.of("C1 CompilerThre", "C2 CompilerThre", COLLECTOR);

    /** Before Java 20, this thread frees the compiled code of earlier games. It starts after the compilers. */
    private static final String OLD_JVM_SERVICE = "Sweeper thread";

    private static final int JVM_THREADS = 16;
    private static final int SANDBOX_PROCESSES = 2;

    private final ActivityProbe probe = new ActivityProbe();
    private final WorkProbe work = new WorkProbe();
    private final long root;
    private final boolean sandboxed;
    /** Parents come first. Read in this order, a child that ends meanwhile is never counted twice. */
    private final Map<Long, Member> members = new LinkedHashMap<>();

    private Set<Long> examined = Set.of();
    private long ticks;
    /** Time of ended members that is already counted, and will show again in whoever reaps them. */
    private long countedAhead;

    private long excusedNanos;
    private long collectorNanos;
    private long reported;
    private long starvedNanos;

    private final class Member {
        final ProcessHandle handle;
        Stat last;
        final Map<Long, Long> starvedByThread = new HashMap<>();
        /**
         * Only the oldest thread of each name goes uncharged, so a bot gains nothing by giving its threads these names.
         */
        final Map<String, Long> serviceThreads = new HashMap<>();

        long serviceNanos;
        long collectingNanos;

        Member(ProcessHandle handle, Stat stat) {
            this.handle = handle;
            last = new Stat(stat.name(), stat.state(), stat.session(), 0, 0, 0, stat.startedAt(), 0);
        }

        /** Bubblewrap's own processes come first. They only wait. */
        boolean isSandbox() {
            return sandboxed
                    && last.name().equals("bwrap")
                    && members.values().stream().limit(SANDBOX_PROCESSES).anyMatch(this::equals);
        }

        List<Long> ownThreads(long pid) {
            return ProcFiles.threads(pid).stream()
                    .filter(thread -> !serviceThreads.containsValue(thread))
                    .toList();
        }

        /** The longest that one of the threads has waited for a processor since this was last asked. */
        long newlyStarved(long pid, List<Long> threads) {
            long longest = 0;
            for (long thread : threads) {
                long waited = ProcFiles.runTimes(pid, thread).queuedNanos();
                Long earlier = starvedByThread.put(thread, waited);
                longest = Math.max(longest, waited - (earlier == null ? 0 : earlier));
            }
            starvedByThread.keySet().retainAll(new HashSet<>(threads));
            return longest;
        }
    }

    LinuxProcessTree(ProcessHandle root, boolean sandboxed) {
        this.root = root.pid();
        this.sandboxed = sandboxed;
        adopt(root.pid());
    }

    @Override
    public synchronized Reading measure(boolean thoroughly) {
        if (!sandboxed) {
            adoptOrphans();
        }
        boolean search = thoroughly || mayHaveNewMembers();
        long reaped = 0;
        long starved = 0;
        int threads = 0;
        Deque<Long> queue = new ArrayDeque<>(members.keySet());
        while (!queue.isEmpty()) {
            long pid = queue.remove();
            Member member = members.get(pid);
            if (member == null || (!search && pid == root && member.isSandbox())) {
                continue;
            }
            Stat now = ProcFiles.stat(pid);
            Stat before = member.last;
            if (now == null || now.startedAt() != before.startedAt()) {
                countedAhead += before.ticks() + before.reapedTicks();
                members.remove(pid);
                continue;
            }
            member.last = now;
            ticks += now.ticks() - before.ticks();
            reaped += now.reapedTicks() - before.reapedTicks();
            threads += now.threads();
            boolean moved = now.ticks() != before.ticks() || now.threads() != before.threads();
            if (moved && now.name().equals("java") && Runtimes.isInstalledJava(ProcFiles.program(pid))) {
                excuseJvmServices(pid, member);
            }
            if (search) {
                List<Long> tasks = moved || thoroughly || sandboxed ? member.ownThreads(pid) : List.of(pid);
                tasks.forEach(task -> ProcFiles.children(pid, task).stream()
                        .filter(this::adopt)
                        .forEach(queue::add));
                starved = thoroughly ? Math.max(starved, member.newlyStarved(pid, tasks)) : 0;
            }
        }
        long again = Math.min(reaped, countedAhead);
        countedAhead -= again;
        ticks += reaped - again;
        reported = Math.max(reported, ticks * ProcFiles.TICK_NANOS - excusedNanos);
        starvedNanos += starved;
        return new Reading(reported, collectorNanos, starvedNanos, memoryBytes(thoroughly), threads);
    }

    /** A sandbox has a /proc of its own, and counting that is cheaper than asking each thread for its children. */
    private boolean mayHaveNewMembers() {
        if (!sandboxed || members.size() < SANDBOX_PROCESSES + 1) {
            return true;
        }
        long program =
                members.keySet().stream().skip(SANDBOX_PROCESSES).findFirst().orElseThrow();
        // The root is outside the sandbox, so it is not counted. With child processes the count proves nothing, since
        // one may have replaced another.
        return members.size() > SANDBOX_PROCESSES + 1 || ProcFiles.processesSeenBy(program) != members.size() - 1;
    }

    private void excuseJvmServices(long pid, Member member) {
        if (!member.serviceThreads.keySet().containsAll(JVM_SERVICES)) {
            // The first two threads are the launcher's and main, and the JVM's own come next.
            ProcFiles.threads(pid).stream().limit(JVM_THREADS).skip(2).forEach(task -> {
                Stat thread = ProcFiles.stat(pid, task);
                if (thread != null
                        && (JVM_SERVICES.contains(thread.name())
                                || thread.name().equals(OLD_JVM_SERVICE))) {
                    member.serviceThreads.putIfAbsent(thread.name(), task);
                }
            });
        }
        long used = 0;
        for (Map.Entry<String, Long> service : member.serviceThreads.entrySet()) {
            long ran = ProcFiles.runTimes(pid, service.getValue()).ranNanos();
            used += ran;
            if (service.getKey().equals(COLLECTOR) && ran > member.collectingNanos) {
                collectorNanos += ran - member.collectingNanos;
                member.collectingNanos = ran;
            }
        }
        if (used > member.serviceNanos) {
            excusedNanos += used - member.serviceNanos;
            member.serviceNanos = used;
        }
    }

    /** A process whose parent ended before it was seen still has the root's session. */
    private void adoptOrphans() {
        Set<Long> all = new HashSet<>(ProcFiles.processes());
        all.stream().filter(pid -> !examined.contains(pid)).sorted().forEach(pid -> {
            Stat stat = ProcFiles.stat(pid);
            if (stat != null && stat.session() == root) {
                adopt(pid);
            }
        });
        examined = all;
    }

    private boolean adopt(long pid) {
        Stat stat = members.containsKey(pid) ? null : ProcFiles.stat(pid);
        if (stat == null) {
            return false;
        }
        ProcessHandle.of(pid).ifPresent(handle -> members.put(pid, new Member(handle, stat)));
        return true;
    }

    /**
     * Tries three measures, each slower and more exact than the last, and stops at the first that is within the limit.
     */
    private long memoryBytes(boolean thoroughly) {
        long mapped = members.values().stream()
                .mapToLong(member -> member.last.mappedBytes())
                .sum();
        if (!thoroughly && mapped < BotLimits.MEMORY_BYTES / 4) {
            return mapped;
        }
        long own = members.keySet().stream().mapToLong(ProcFiles::residentBytes).sum();
        return own <= BotLimits.MEMORY_BYTES
                ? own
                : members.keySet().stream()
                        .mapToLong(ProcFiles::proportionalBytes)
                        .sum();
    }

    @Override
    public synchronized List<ProcessHandle> members() {
        return members.values().stream().map(member -> member.handle).toList();
    }

    @Override
    public synchronized Activity activity() {
        return probe.of(threads(false));
    }

    /** The compilers count here, because the bot's own threads may be waiting for a lock that one of them holds. */
    @Override
    public synchronized boolean isAtWork() {
        return work.isAnyAtWork(threads(true));
    }

    @Override
    public synchronized boolean isStillAtWork() {
        return work.isStillAtWork();
    }

    @Override
    public synchronized long newlyBusyNanos() {
        return work.newlyBusyNanos(threads(true));
    }

    private Map<Long, List<Long>> threads(boolean withServices) {
        Map<Long, List<Long>> threads = new LinkedHashMap<>();
        members.forEach((pid, member) -> {
            if (!member.isSandbox()) {
                threads.put(pid, withServices ? ProcFiles.threads(pid) : member.ownThreads(pid));
            }
        });
        return threads;
    }

    @Override
    public synchronized Activity activityOfReader() {
        return probe.ofReader();
    }

    @Override
    public synchronized void close() {
        probe.close();
    }
}
