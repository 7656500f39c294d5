package rectangularia.server.background;

import java.time.Duration;

/** Work that {@link SharedTimer} repeats while the server is up. Make it a bean. It has {@link ServerRights}. */
public interface TimedTask {
    /** What the log calls it, such as "The ladder". */
    String title();

    /** From the end of one step to the start of the next. */
    Duration pause();

    /** A step that throws is logged, and the next comes all the same. A shutdown waits for it, so keep it short. */
    void step();
}
