package rectangularia.server.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.multipart.MultipartException;
import rectangularia.server.storage.Outage;
import rectangularia.server.storage.StorageFailure;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** What went wrong with a request, in sentences for the caller. */
public record Problem(HttpStatus status, List<String> sentences) {
    public static final String NOTHING_HERE = "There is nothing at this address.";

    private static final String POSTGRESQL_NOT_TEXT = "22021";

    Problem(HttpStatus status, String sentence) {
        this(status, List.of(sentence));
    }

    public static Problem of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException bad) {
                return StorageFailure.explain(failure)
                        .map(Problem::storage)
                        .orElse(new Problem(HttpStatus.BAD_REQUEST, bad.problems()));
            }
            if (cause instanceof SQLException sql && POSTGRESQL_NOT_TEXT.equals(sql.getSQLState())) {
                return new Problem(
                        HttpStatus.BAD_REQUEST, "The request holds a NUL character, which no name or id has.");
            }
            if (cause instanceof Refusal refusal) {
                return new Problem(refusal.status(), refusal.getMessage());
            }
        }
        return StorageFailure.explain(failure).map(Problem::storage).orElseGet(() -> ofFramework(failure));
    }

    private static Problem storage(String sentence) {
        return new Problem(HttpStatus.INSUFFICIENT_STORAGE, sentence);
    }

    private static Problem ofFramework(Throwable failure) {
        if (Outage.isSilence(failure)) {
            return new Problem(HttpStatus.SERVICE_UNAVAILABLE, Outage.NO_ANSWER + " Try again in a moment.");
        }
        if (failure instanceof MultipartException upload) {
            return UploadProblems.of(upload);
        }
        if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof StreamConstraintsException) {
            return new Problem(HttpStatus.PAYLOAD_TOO_LARGE, SizeGuard.TOO_LARGE);
        }
        if (failure instanceof HttpMessageNotReadableException) {
            String why =
                    failure.getCause() instanceof JsonProcessingException json ? Json.explain(json) : "it is empty";
            return new Problem(HttpStatus.BAD_REQUEST, "The request's body cannot be read: " + why + ".");
        }
        if (failure instanceof TypeMismatchException wrong) {
            return new Problem(HttpStatus.BAD_REQUEST, cannotBe(wrong.getPropertyName(), wrong.getValue()));
        }
        if (failure instanceof BindException wrong && wrong.hasFieldErrors()) {
            return new Problem(
                    HttpStatus.BAD_REQUEST,
                    wrong.getFieldErrors().stream()
                            .map(field -> cannotBe(field.getField(), field.getRejectedValue()))
                            .toList());
        }
        if (failure instanceof ErrorResponse known) {
            HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
            String detail = Objects.requireNonNullElse(known.getBody().getDetail(), status.getReasonPhrase());
            return new Problem(status, status == HttpStatus.NOT_FOUND ? NOTHING_HERE : detail);
        }
        return new Problem(HttpStatus.INTERNAL_SERVER_ERROR, "The server failed; its log has the cause.");
    }

    private static String cannotBe(@Nullable String parameter, @Nullable Object value) {
        return "\"" + parameter + "\" cannot be \"" + value + "\".";
    }
}
