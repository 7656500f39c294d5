package rectangularia.hosting.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What any system can tell of a process tree: its members and their CPU time. */
final class PortableProcessTree implements ProcessTree {
    private final Map<ProcessHandle, Long> cpuNanos = new LinkedHashMap<>();
    private final Platform platform;
    private long total;
    private volatile boolean blind = true;

    PortableProcessTree(ProcessHandle root, Platform platform) {
        this.platform = platform;
        cpuNanos.put(root, 0L);
    }

    @Override
    public synchronized Reading measure(boolean thoroughly) {
        cpuNanos.keySet().removeIf(member -> !member.isAlive());
        for (ProcessHandle member : members()) {
            member.children().forEach(this::adopt);
        }
        platform.cpuNanos(members()).forEach((member, now) -> {
            blind = false;
            // A process that has just ended may be shown with no time.
            long more = Math.max(0, now - cpuNanos.getOrDefault(member, 0L));
            cpuNanos.merge(member, more, Long::sum);
            total += more;
        });
        return new Reading(total, 0, 0, 0, cpuNanos.size());
    }

    static Map<ProcessHandle, Long> cpuNanosFromJdk(List<ProcessHandle> processes) {
        Map<ProcessHandle, Long> nanos = new LinkedHashMap<>();
        processes.forEach(
                process -> process.info().totalCpuDuration().ifPresent(time -> nanos.put(process, time.toNanos())));
        return nanos;
    }

    @Override
    public boolean isBlind() {
        return blind;
    }

    private void adopt(ProcessHandle process) {
        if (cpuNanos.putIfAbsent(process, 0L) == null) {
            process.children().forEach(this::adopt);
        }
    }

    @Override
    public synchronized List<ProcessHandle> members() {
        return List.copyOf(cpuNanos.keySet());
    }

    @Override
    public Activity activity() {
        return Activity.UNKNOWN;
    }

    @Override
    public Activity activityOfReader() {
        return Activity.UNKNOWN;
    }

    @Override
    public boolean isAtWork() {
        return true;
    }

    @Override
    public boolean isStillAtWork() {
        return true;
    }

    @Override
    public long newlyBusyNanos() {
        return 0;
    }

    @Override
    public void close() {}
}
