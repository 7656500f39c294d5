package rectangularia.server.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import rectangularia.support.Spreadsheet;

/** Answers that a browser saves as files. */
public final class Downloads {
    private Downloads() {}

    public static ResponseEntity<byte[]> file(String name, String mediaType, byte[] content) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment(name))
                .contentType(MediaType.parseMediaType(mediaType))
                .body(content);
    }

    public static ResponseEntity<byte[]> csv(String name, List<String> header, List<? extends List<?>> rows) {
        return file(
                name, "text/csv;charset=UTF-8", Spreadsheet.csv(header, rows).getBytes(StandardCharsets.UTF_8));
    }

    /** The value of Content-Disposition. The name may hold a user's text, so only its letters and digits stay. */
    public static String attachment(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N}.]+", "-").replaceFirst("^[-.]+", "");
        ContentDisposition.Builder header = ContentDisposition.attachment();
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(plain);
        return (ascii ? header.filename(plain) : header.filename(plain, StandardCharsets.UTF_8))
                .build()
                .toString();
    }
}
