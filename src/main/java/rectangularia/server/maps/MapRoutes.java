package rectangularia.server.maps;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.network.files.MapWriter;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;

/** The routes of stored maps. Each takes a sample's name in place of an id. */
@Tag(name = "Maps")
@RestController
@RequestMapping("/api/maps")
class MapRoutes {
    private static final int CACHED_LINKS = 40_000;
    private static final int CACHED_SVG_CHARACTERS = 4 << 20;

    private final MapRepository maps;
    private final LoadingCache<String, MapSurvey> surveys;
    private final LoadingCache<String, String> thumbnails;

    MapRoutes(MapRepository maps) {
        this.maps = maps;
        surveys = Caffeine.newBuilder()
                .maximumWeight(CACHED_LINKS)
                .weigher((String id, MapSurvey survey) ->
                        survey.links().size() + survey.drawing().towns().size())
                .build(id -> MapSurvey.of(maps.load(id)));
        thumbnails = Caffeine.newBuilder()
                .maximumWeight(CACHED_SVG_CHARACTERS)
                .weigher((String id, String svg) -> svg.length())
                .build(id -> Thumbnail.svg(maps.load(id)));
    }

    @Operation(summary = "List maps: the newest uploads first, then the samples")
    @GetMapping
    Page<StoredMap> list(@ParameterObject Paging paging) {
        return maps.list(paging);
    }

    @Operation(summary = "A map's name, size and warnings")
    @GetMapping("/{id}")
    StoredMap get(@PathVariable String id) {
        return maps.getListed(id);
    }

    @Operation(summary = "A map's towns, links, prices, traffic and busiest journeys")
    @GetMapping("/{id}/survey")
    MapSurvey survey(@PathVariable String id) {
        return surveys.get(maps.getListed(id).id());
    }

    @Operation(summary = "A small picture of a map")
    @GetMapping("/{id}/thumbnail.svg")
    ResponseEntity<String> thumbnail(@PathVariable String id) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("image/svg+xml"))
                .cacheControl(CacheControl.maxAge(Duration.ofDays(1)).cachePrivate())
                .body(thumbnails.get(maps.getListed(id).id()));
    }

    @Operation(summary = "A map as a zip of clean files")
    @GetMapping("/{id}/files.zip")
    void download(@PathVariable String id, HttpServletResponse response) throws IOException {
        StoredMap map = maps.getListed(id);
        response.setContentType("application/zip");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(map.name() + "-map.zip"));
        MapWriter.writeZip(maps.load(map.id()), response.getOutputStream());
    }

    @Operation(summary = "Delete a map. Games on it can still be watched")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id, Caller caller) {
        maps.delete(id, caller);
    }
}
