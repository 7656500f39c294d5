package rectangularia.auction;

/** Thrown by the stand-in for a bot in another process, to name the foul that the process committed. */
public final class FoulException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Event.Foul.Reason reason;
    private final Event.Foul.Out out;
    private final String detail;

    public FoulException(Event.Foul.Reason reason, Event.Foul.Out out, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
        this.out = out;
        this.detail = detail;
    }

    public Event.Foul.Reason reason() {
        return reason;
    }

    public Event.Foul.Out out() {
        return out;
    }

    public String detail() {
        return detail;
    }
}
