package rectangularia.server.games;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Created;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;

@Tag(name = "Games")
@RestController
@RequestMapping("/api/games")
class GameRoutes {
    private final GameRepository games;
    private final GameLifecycle lifecycle;
    private final GameStarter starter;
    private final GameImporter importer;

    GameRoutes(GameRepository games, GameLifecycle lifecycle, GameStarter starter, GameImporter importer) {
        this.games = games;
        this.lifecycle = lifecycle;
        this.starter = starter;
        this.importer = importer;
    }

    @Operation(summary = "Start a game")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Created> start(@RequestBody GameRequest request, Caller caller) {
        return Created.at("/api/games", starter.start(request, caller));
    }

    @Operation(summary = "Verify a record and store its game")
    @PostMapping(path = "/import", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Created> importRecord(@RequestPart MultipartFile record, Caller caller) {
        return Created.at("/api/games", importer.importRecord(record, caller));
    }

    @Operation(summary = "List games, newest first")
    @GetMapping
    Page<StoredGame> list(@ParameterObject GameFilter filter, @ParameterObject Paging paging) {
        return games.list(filter, paging);
    }

    @Operation(summary = "A game's status, rules and results")
    @GetMapping("/{id}")
    StoredGame get(@PathVariable String id) {
        return games.get(id);
    }

    @Operation(summary = "Stop a game that is queued or running")
    @PostMapping("/{id}/cancel")
    StoredGame cancel(@PathVariable String id, Caller caller) {
        lifecycle.cancel(id, caller);
        return games.get(id);
    }

    @Operation(summary = "End a running game as it stands, with a result that is marked")
    @PostMapping("/{id}/end")
    StoredGame end(@PathVariable String id, Caller caller) {
        lifecycle.endAsItStands(id, caller);
        return games.get(id);
    }

    @Operation(summary = "Play a failed game again, or a tournament's cancelled game")
    @PostMapping("/{id}/retry")
    StoredGame retry(@PathVariable String id, Caller caller) {
        lifecycle.retry(id, caller);
        return games.get(id);
    }

    @Operation(summary = "Delete a game that is in no tournament")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        lifecycle.delete(id);
    }
}
