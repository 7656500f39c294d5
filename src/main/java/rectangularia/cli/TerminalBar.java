package rectangularia.cli;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error that goes when the work is done. Away from a terminal there is none. */
final class TerminalBar implements AutoCloseable {
    private final @Nullable ProgressBar bar;

    /** @param wanted false if other output is expected meanwhile */
    TerminalBar(String counted, int total, boolean wanted) {
        bar = wanted && isTerminal()
                ? new ProgressBarBuilder()
                        .setTaskName(counted)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .clearDisplayOnFinish()
                        .build()
                : null;
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24 it is never null, and the bar goes to standard error.
    private static boolean isTerminal() {
        return System.console() != null;
    }

    void advance(int steps) {
        if (bar != null) {
            bar.stepBy(steps);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
