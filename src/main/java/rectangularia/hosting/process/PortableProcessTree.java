package rectangularia.hosting.process;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the JDK can tell of a process tree on any system: its members and, except on macOS, their CPU time. */
final class PortableProcessTree implements ProcessTree {
    private final Map<ProcessHandle, Long> cpuNanos = new LinkedHashMap<>();
    private long total;

    PortableProcessTree(ProcessHandle root) {
        cpuNanos.put(root, 0L);
    }

    @Override
    public synchronized Reading measure(boolean thoroughly) {
        cpuNanos.keySet().removeIf(member -> !member.isAlive());
        for (ProcessHandle member : members()) {
            member.children().forEach(this::adopt);
        }
        for (Map.Entry<ProcessHandle, Long> member : cpuNanos.entrySet()) {
            long now = member.getKey()
                    .info()
                    .totalCpuDuration()
                    .map(Duration::toNanos)
                    .orElse(member.getValue());
            total += now - member.setValue(now);
        }
        return new Reading(total, 0, 0, 0, cpuNanos.size());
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
