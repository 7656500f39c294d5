package rectangularia.server.mapeditor;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.network.Town;
import rectangularia.network.generator.CountryFit;
import rectangularia.network.generator.Gravity;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.maps.MapRecipe;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.web.Created;
import rectangularia.support.BadInputException;
import rectangularia.support.Money;

/** Serves the editor's page, which holds the map and asks here for every figure. */
@Hidden
@RestController
@RequestMapping("/api/editor")
class MapEditorRoutes {
    static final int MAX_NOTE = 2_000;

    private static final String BUSY = "The server is busy with other maps. Try again in a moment.";

    private final MapRepository maps;
    private final ArrivalLog arrivals;
    private final OneAtATime smallMaps = new OneAtATime(60, BUSY);
    private final OneAtATime largeMaps = new OneAtATime(20, BUSY);
    private final OneAtATime trials = new OneAtATime(4, "Other maps are being tried. Try again in a moment.");

    MapEditorRoutes(MapRepository maps, ArrivalLog arrivals) {
        this.maps = maps;
        this.arrivals = arrivals;
    }

    @GetMapping("/maps/{id}")
    EditedMap copy(@PathVariable String id) {
        String listed = maps.getListed(id).id();
        return largeMaps.inTurn(() -> EditedMap.of(maps.load(listed)));
    }

    @PostMapping("/generated")
    EditedMap generated(@RequestBody MapRecipe recipe) {
        return largeMaps.inTurn(
                () -> EditedMap.of(recipe.generate().map()).followingPopulations(Gravity.TRAVELLERS_A_YEAR));
    }

    @PostMapping("/fit")
    List<Town> fit(@RequestBody List<@Nullable Town> towns) {
        return CountryFit.fit(towns.stream().filter(Objects::nonNull).toList());
    }

    @PostMapping("/figures")
    EditedMapFigures figures(
            @RequestPart MultipartFile map,
            @RequestPart MultipartFile copied,
            @RequestParam(required = false) @Nullable Integer town) {
        EditedMapUpload upload = new EditedMapUpload(map, copied);
        return turnstileFor(upload).inTurn(() -> EditedMapFigures.of(upload.read(), town));
    }

    @PostMapping("/trial")
    TrialReport trial(@RequestPart MultipartFile map, @RequestPart MultipartFile copied) {
        return trials.inTurn(() -> Trial.run(new EditedMapUpload(map, copied).read(), Trial.CPU_TIME));
    }

    @PostMapping("/maps")
    ResponseEntity<Created> save(
            @RequestPart MultipartFile map,
            @RequestPart MultipartFile copied,
            @RequestParam(defaultValue = "") String note,
            Caller caller) {
        String about = note.replace("\r\n", "\n").strip();
        if (about.length() > MAX_NOTE || about.indexOf('\0') >= 0) {
            throw new BadInputException("The note is text of at most " + Money.exact(MAX_NOTE) + " characters.");
        }
        EditedMapUpload upload = new EditedMapUpload(map, copied);
        String id = arrivals.during(
                () -> turnstileFor(upload).inTurn(() -> maps.add(upload.read().toMap(), about, caller)));
        return Created.at("/api/maps", id);
    }

    private OneAtATime turnstileFor(EditedMapUpload upload) {
        return upload.isSmall() ? smallMaps : largeMaps;
    }
}
