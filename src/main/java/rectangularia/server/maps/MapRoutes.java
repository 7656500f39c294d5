package rectangularia.server.maps;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.network.CheckedMap;
import rectangularia.network.MapReader;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Names;

@Tag(name = "Maps")
@RestController
@RequestMapping("/api/maps")
class MapRoutes {
    record Uploaded(String id, List<String> warnings) {}

    private final MapStore maps;

    MapRoutes(MapStore maps) {
        this.maps = maps;
    }

    @Operation(summary = "Store a map")
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    Uploaded upload(
            @RequestParam String name,
            @RequestPart MultipartFile geography,
            @RequestPart MultipartFile infrastructure,
            @RequestPart MultipartFile transit,
            Caller caller)
            throws IOException {
        CheckedMap checked = MapReader.read(
                Names.check("map", name), geography.getBytes(), infrastructure.getBytes(), transit.getBytes());
        return new Uploaded(maps.add(checked, caller), checked.warnings());
    }
}
