package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A thread of the host's that serves a program's pipe. While it lags behind, the program is not to blame for a wait. */
final class PipeThread {
    /** Its folder in /proc. */
    private volatile @Nullable String folder;

    private volatile boolean ended;

    /** Wraps the thread's whole work, to note which thread it is and when it ends. */
    Runnable doing(Runnable work) {
        return () -> {
            folder = ownFolder();
            ended = false;
            try {
                work.run();
            } finally {
                ended = true;
            }
        };
    }

    private static @Nullable String ownFolder() {
        try {
            return Platform.current().showsThreads()
                    ? Files.readSymbolicLink(Path.of("/proc/thread-self")).toString()
                    : null;
        } catch (IOException hidden) {
            return null;
        }
    }

    /** Whether it has nothing to do until the program reads or writes. */
    boolean hasCaughtUp() {
        String own = folder;
        // A thread that is being woken still shows its system call, so its state is checked too.
        return ended
                || (own != null
                        && !ProcFiles.demand(own).runnable()
                        && SystemCall.isReadOrWrite(ProcFiles.read(own + "/syscall")));
    }
}
