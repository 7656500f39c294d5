package rectangularia.hosting.process;

import java.util.OptionalInt;

/** A program will never answer, and has been stopped. */
public final class NoAnswerException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String detail;
    private final boolean late;
    private final transient OptionalInt exitStatus;

    NoAnswerException(String detail, boolean late) {
        this(detail, late, OptionalInt.empty());
    }

    NoAnswerException(String detail, boolean late, OptionalInt exitStatus) {
        super(detail, null, false, false);
        this.detail = detail;
        this.late = late;
        this.exitStatus = exitStatus;
    }

    /** Empty unless it had ended without being stopped. */
    public OptionalInt exitStatus() {
        return exitStatus;
    }

    /** Whether its time ran out, as opposed to its having ended or broken another limit. */
    public boolean isLate() {
        return late;
    }

    @Override
    public String getMessage() {
        return detail;
    }
}
