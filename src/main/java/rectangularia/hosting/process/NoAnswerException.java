package rectangularia.hosting.process;

/** A program will never answer, and has been stopped. */
public final class NoAnswerException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String detail;
    private final boolean late;

    NoAnswerException(String detail, boolean late) {
        super(detail, null, false, false);
        this.detail = detail;
        this.late = late;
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
