package rectangularia.server.web;

import java.net.URI;
import org.springframework.http.ResponseEntity;

/** The answer of a route that stores something new. */
public record Created(String id) {
    public static ResponseEntity<Created> at(String collection, String id) {
        return ResponseEntity.created(URI.create(collection + "/" + id)).body(new Created(id));
    }
}
