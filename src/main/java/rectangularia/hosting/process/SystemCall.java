package rectangularia.hosting.process;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a thread is blocked in, from the line that Linux gives in /proc/PID/task/TID/syscall. */
enum SystemCall {
    /** Running, or waiting for a page of memory. */
    NONE,
    READ_INPUT,
    SLEEP,
    POLL_FOR_EVER,
    WAIT_WITH_TIMEOUT,
    OTHER;

    private static final Map<String, String> NAMES = switch (System.getProperty("os.arch")) {
        case "amd64" ->
            names(
                    "0 read 1 write 19 read 35 sleep 230 sleep 7 poll 271 ppoll 23 select 270 select 232 epoll 281 epoll 202 futex");
        case "aarch64" -> names("63 read 64 write 65 read 101 sleep 115 sleep 73 ppoll 72 select 22 epoll 98 futex");
        default -> Map.of();
    };

    private static final String ZERO = "0x0";

    /** The line holds the call's number and then its arguments. */
    static SystemCall of(String line) {
        if (line.startsWith("running") || line.startsWith("-1")) {
            return NONE;
        }
        String[] words = line.split(" ", 7);
        return switch (words.length < 7 ? "" : NAMES.getOrDefault(words[0], "")) {
            case "read" -> words[1].equals(ZERO) ? READ_INPUT : OTHER;
            case "sleep" -> SLEEP;
            case "poll" -> poll(words[3].endsWith("ffffffff"));
            case "epoll" -> poll(words[4].endsWith("ffffffff"));
            case "ppoll" -> poll(words[3].equals(ZERO));
            // Before 3.11, Python sleeps by selecting among no files.
            case "select" -> words[1].equals(ZERO) ? SLEEP : poll(words[5].equals(ZERO));
            case "futex" -> words[4].equals(ZERO) ? OTHER : WAIT_WITH_TIMEOUT;
            default -> OTHER;
        };
    }

    static boolean isReadOrWrite(String line) {
        String name = NAMES.getOrDefault(line.split(" ", 2)[0], "");
        return name.equals("read") || name.equals("write");
    }

    private static SystemCall poll(boolean forEver) {
        return forEver ? POLL_FOR_EVER : WAIT_WITH_TIMEOUT;
    }

    private static Map<String, String> names(String numbersAndNames) {
        String[] words = numbersAndNames.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
