package rectangularia.server.maps;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import rectangularia.network.files.CheckedMap;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.web.Created;
import rectangularia.server.web.Names;

/** The routes that read or generate a map, to store it or only to show it. */
@Tag(name = "Maps")
@RestController
@RequestMapping("/api/maps")
class NewMapRoutes {
    record Stored(String id, List<String> warnings) {}

    record Preview(MapSurvey survey, List<String> warnings) {}

    private final MapRepository maps;
    private final ArrivalLog arrivals;
    private final MapReadingLock lock;
    private final TeamNames teams;

    NewMapRoutes(MapRepository maps, ArrivalLog arrivals, MapReadingLock lock, TeamNames teams) {
        this.teams = teams;
        this.maps = maps;
        this.arrivals = arrivals;
        this.lock = lock;
    }

    @Operation(summary = "Store a map, from its three files or a zip")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(schema = @Schema(implementation = MapUpload.class)))
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Stored> upload(MultipartHttpServletRequest request, Caller caller)
            throws IOException, ServletException {
        MapUpload upload = MapUpload.of(request);
        String name = Names.check("map", upload.name());
        Author author = Author.of(caller, Objects.requireNonNullElse(upload.team(), ""), teams);
        return arrivals.during(() -> lock.holdFor(() -> store(upload.read(name), author, caller)));
    }

    @Operation(summary = "Read a map without storing it")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(schema = @Schema(implementation = MapUpload.class)))
    @PostMapping(path = "/preview", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    Preview previewUpload(MultipartHttpServletRequest request) throws IOException, ServletException {
        MapUpload upload = MapUpload.of(request);
        return lock.holdFor(() -> preview(upload.read("preview")));
    }

    @Operation(summary = "Generate a map and store it")
    @PostMapping("/generate")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Stored> generate(@RequestBody MapRecipe recipe, Caller caller) {
        return arrivals.during(() -> lock.holdFor(() -> store(recipe.generate(), Author.of(caller), caller)));
    }

    @Operation(summary = "Generate a map without storing it")
    @PostMapping("/generate/preview")
    Preview previewGenerated(@RequestBody MapRecipe recipe) {
        return lock.holdFor(() -> preview(recipe.generate()));
    }

    private ResponseEntity<Stored> store(CheckedMap checked, Author author, Caller caller) {
        String id = maps.add(checked, "", author, caller);
        return ResponseEntity.created(Created.location("/api/maps", id)).body(new Stored(id, checked.warnings()));
    }

    private static Preview preview(CheckedMap checked) {
        return new Preview(MapSurvey.of(checked.map()), checked.warnings());
    }
}
