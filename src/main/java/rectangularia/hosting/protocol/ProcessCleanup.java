package rectangularia.hosting.protocol;

import java.util.Optional;
import rectangularia.hosting.process.Conversation;

/** What becomes of a process after its game. */
public interface ProcessCleanup {
    /** Whether {@link #keep} may be called. */
    boolean keepsProcesses();

    void keep(Conversation clean);

    /** What would help the author of a bot that left this log as it failed. */
    Optional<String> advice(String log);

    /** Called last, when the seat has been closed. */
    void seatLeft();
}
