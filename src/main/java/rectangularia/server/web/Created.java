package rectangularia.server.web;

import java.net.URI;
import java.util.Objects;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The answer of a route that stores something new. */
public record Created(String id) {
    public static ResponseEntity<Created> at(String collection, String id) {
        return ResponseEntity.created(location(collection, id)).body(new Created(id));
    }

    /** The value of the Location header, under the server's sub-path. */
    public static URI location(String collection, String id) {
        String subPath =
                ServletUriComponentsBuilder.fromCurrentContextPath().build().getPath();
        return URI.create(Objects.requireNonNullElse(subPath, "") + collection + "/" + id);
    }
}
