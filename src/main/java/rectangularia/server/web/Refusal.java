package rectangularia.server.web;

import org.springframework.http.HttpStatus;

/** A request that the server understood and will not carry out. The message is a sentence for the caller. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String reason;

    public Refusal(HttpStatus status, String reason) {
        super(reason);
        this.status = status;
        this.reason = reason;
    }

    public static Refusal notFound(String kind, String id) {
        return new Refusal(HttpStatus.NOT_FOUND, "There is no " + kind + " \"" + id + "\".");
    }

    public static Refusal conflict(String reason) {
        return new Refusal(HttpStatus.CONFLICT, reason);
    }

    public static Refusal forbidden(String reason) {
        return new Refusal(HttpStatus.FORBIDDEN, reason);
    }

    public HttpStatus status() {
        return status;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
