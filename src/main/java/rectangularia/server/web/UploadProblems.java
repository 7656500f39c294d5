package rectangularia.server.web;

import org.apache.tomcat.util.http.fileupload.impl.FileCountLimitExceededException;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** Says which of Tomcat's limits an upload has met. Spring takes them all for its size. */
final class UploadProblems {
    private UploadProblems() {}

    static Problem of(MultipartException failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (cause instanceof FileCountLimitExceededException count) {
            return new Problem(
                    HttpStatus.PAYLOAD_TOO_LARGE,
                    "The upload has more than " + count.getLimit() + " files and fields. Send many files as one zip.");
        }
        // Only the message tells this from a request that is too large.
        if (cause instanceof SizeException size
                && String.valueOf(size.getMessage()).startsWith("Header section")) {
            return new Problem(
                    HttpStatus.PAYLOAD_TOO_LARGE,
                    "The name of a file or field is too long: with its headers, it may take " + size.getPermittedSize()
                            + " bytes. Give it a shorter name.");
        }
        return failure instanceof MaxUploadSizeExceededException || cause instanceof SizeException
                ? new Problem(HttpStatus.PAYLOAD_TOO_LARGE, "The upload is larger than the limit of 64 MB.")
                : new Problem(HttpStatus.BAD_REQUEST, "This route takes a complete multipart/form-data upload.");
    }
}
