package rectangularia.hosting.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Begins the command line of an installed bubblewrap, with the two parts of the confinement that depend on its version:
 * folders in memory have a size, and the program can make no user namespace, in which it could mount more.
 *
 * <p>Before 0.8 it has no flags for those. It then runs inside one more user namespace, where a shell mounts the folders
 * and allows a single namespace below, which bubblewrap takes. That is also how 0.8 disables them.
 *
 * @param old whether it lacks {@code --size} or {@code --disable-userns}
 */
record Bubblewrap(Path program, boolean old) {
    /** A folder that lives in memory, and goes when the sandbox does. */
    record MemoryFolder(Path path, long bytes) {}

    /**
     * Where the memory folders are mounted first. No sandbox shows /sys, so covering it hides nothing that is needed.
     */
    private static final String STAGE = "/sys";

    /** Each step execs the next, so that bubblewrap keeps the id of the process that was started. */
    private static final String PREPARE = """
            set -e
            tmpfs() { PATH=%1$s mount -n -t tmpfs -o "X-mount.mkdir,nosuid,nodev,mode=755,size=$1" tmpfs "$2"; }
            echo 1 >/proc/sys/user/max_user_namespaces
            tmpfs 4096 %2$s
            number=0
            while [ "$1" != -- ]; do tmpfs "$1" %2$s/$number; number=$((number + 1)); shift; done
            shift
            exec "$@"
            """.formatted(UnixPlatform.SYSTEM_PATH, STAGE);

    List<String> command(List<MemoryFolder> folders) {
        List<String> words = new ArrayList<>();
        if (old) {
            words.add(Runtimes.onPath("unshare").map(Path::toString).orElse("unshare"));
            words.addAll(List.of("--user", "--map-root-user", "--mount", "/bin/sh", "-c", PREPARE, "sandbox"));
            folders.forEach(folder -> words.add(String.valueOf(folder.bytes)));
            words.add("--");
        }
        words.addAll(List.of(program.toString(), "--unshare-all", "--unshare-user", "--cap-drop", "ALL"));
        if (!old) {
            words.add("--disable-userns");
        }
        words.addAll(List.of("--die-with-parent", "--hostname", "arena", "--proc", "/proc", "--dev", "/dev"));
        for (int number = 0; number < folders.size(); number++) {
            MemoryFolder folder = folders.get(number);
            words.addAll(
                    old
                            ? List.of("--bind", STAGE + "/" + number)
                            : List.of("--size", String.valueOf(folder.bytes), "--tmpfs"));
            words.add(folder.path.toString());
        }
        return words;
    }
}
