package rectangularia.hosting.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Linux's /proc. A process may end at any moment, so a missing file is an ordinary answer. */
final class ProcFiles {
    /** The unit of CPU time in /proc, whatever the kernel's own tick. */
    static final long TICK_NANOS = 10_000_000;

    /** An upper bound, since processors other than amd64 have pages of several sizes. */
    private static final long PAGE_BYTES = System.getProperty("os.arch").equals("amd64") ? 4 << 10 : 64 << 10;

    private static final String SCHED_IDLE = "5";

    private ProcFiles() {}

    /**
     * @param reapedTicks the time of the ended children that it has waited for
     * @param mappedBytes its memory, with the files that it shares
     */
    record Stat(
            String name,
            char state,
            long session,
            long ticks,
            long reapedTicks,
            int threads,
            long startedAt,
            long mappedBytes) {}

    static @Nullable Stat stat(long process) {
        return parse(read(process + "/stat"));
    }

    static @Nullable Stat stat(long process, long thread) {
        return parse(read(process + "/task/" + thread + "/stat"));
    }

    private static @Nullable Stat parse(String line) {
        // The name is the program's to choose, and may hold spaces and brackets.
        int nameEnd = line.lastIndexOf(')');
        if (nameEnd < 0) {
            return null;
        }
        String[] fields = line.substring(nameEnd + 2).split(" ", 23);
        return new Stat(
                line.substring(line.indexOf('(') + 1, nameEnd),
                fields[0].charAt(0),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[11]) + Long.parseLong(fields[12]),
                Long.parseLong(fields[13]) + Long.parseLong(fields[14]),
                Integer.parseInt(fields[17]),
                Long.parseLong(fields[19]),
                Long.parseLong(fields[21]) * PAGE_BYTES);
    }

    /** The file that a process runs, which it cannot fake as it can its name. Empty if that cannot be seen. */
    static String program(long process) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process + "/exe")).toString();
        } catch (IOException ended) {
            return "";
        }
    }

    static List<Long> processes() {
        return numberedIn("");
    }

    /** How many processes there are in the namespace of this one, or 0 if that cannot be seen. */
    static int processesSeenBy(long process) {
        return numberedIn(process + "/root/proc").size();
    }

    /** Oldest first. */
    static List<Long> threads(long process) {
        return numberedIn(process + "/task");
    }

    static List<Long> children(long process, long thread) {
        return numbers(read(process + "/task/" + thread + "/children").split(" ", -1));
    }

    /**
     * What a thread asks of the processors.
     *
     * @param runnable whether it runs, or waits for a processor or a disk
     * @param niceness the higher, the more it gives way to others
     */
    record Demand(boolean runnable, int niceness) {}

    /** @param thread its folder in /proc */
    static Demand demand(String thread) {
        String line = read(thread + "/stat");
        int nameEnd = line.lastIndexOf(')');
        if (nameEnd < 0) {
            return new Demand(false, Integer.MIN_VALUE);
        }
        String[] fields = line.substring(nameEnd + 2).split(" ", 40);
        return new Demand(
                fields[0].equals("R") || fields[0].equals("D"),
                fields[38].equals(SCHED_IDLE) ? Integer.MAX_VALUE : Integer.parseInt(fields[16]));
    }

    /** How long a thread has run, and how long it has waited for a processor. */
    record RunTimes(long ranNanos, long queuedNanos) {
        static final RunTimes NEVER = new RunTimes(0, 0);
    }

    /** To the nanosecond, where the kernel keeps these figures. */
    static RunTimes runTimes(long process, long thread) {
        List<Long> figures =
                numbers(read(process + "/task/" + thread + "/schedstat").split(" ", -1));
        if (figures.size() >= 2) {
            return new RunTimes(figures.get(0), figures.get(1));
        }
        Stat stat = stat(process, thread);
        return stat == null ? RunTimes.NEVER : new RunTimes(stat.ticks() * TICK_NANOS, 0);
    }

    /** How long the machine's processors have had nothing to do, all together. */
    static long machineIdleNanos() {
        String[] seconds = read("uptime").split(" ", -1);
        return seconds.length < 2 ? 0 : (long) (Double.parseDouble(seconds[1]) * 1e9);
    }

    /** Memory that is not a file's. Pages that a fork shares count in full. */
    static long residentBytes(long process) {
        String status = read(process + "/status");
        return bytes(status, "RssAnon:") + bytes(status, "RssShmem:") + bytes(status, "VmSwap:");
    }

    /** Divides shared pages among their users, which is slow. */
    static long proportionalBytes(long process) {
        String sums = read(process + "/smaps_rollup");
        return sums.isEmpty() ? residentBytes(process) : bytes(sums, "Pss:") + bytes(sums, "SwapPss:");
    }

    private static long bytes(String text, String field) {
        int at = text.indexOf('\n' + field);
        return at < 0
                ? 0
                : 1024
                        * Long.parseLong(text.substring(at + 1 + field.length(), text.indexOf(" kB", at))
                                .strip());
    }

    private static List<Long> numberedIn(String folder) {
        String[] names = new File("/proc/" + folder).list();
        return names == null ? List.of() : numbers(names);
    }

    private static List<Long> numbers(String[] words) {
        List<Long> numbers = new ArrayList<>();
        for (String word : words) {
            if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
                numbers.add(Long.valueOf(word.strip()));
            }
        }
        return numbers;
    }

    static String read(String file) {
        try (InputStream in = new FileInputStream("/proc/" + file)) {
            // The kernel hands over a whole file at once, if there is room.
            byte[] text = new byte[4096];
            return new String(text, 0, Math.max(0, in.read(text)), StandardCharsets.ISO_8859_1);
        } catch (IOException ended) {
            return "";
        }
    }
}
