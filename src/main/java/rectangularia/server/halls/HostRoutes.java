package rectangularia.server.halls;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.server.accounts.Caller;

/** The host's controls. Their effects come back over the socket. Not a public interface. */
@Hidden
@RestController
@RequestMapping("/api/halls/{id}")
@ResponseStatus(HttpStatus.NO_CONTENT)
class HostRoutes {
    private final Halls halls;
    private final HallChanges changes;

    HostRoutes(Halls halls, HallChanges changes) {
        this.halls = halls;
        this.changes = changes;
    }

    @PostMapping("/start")
    void start(@PathVariable String id, Caller caller) {
        changes.start(halls.forHost(id, caller));
    }

    /** What is left out stays as it is. */
    @PostMapping("/options")
    void choose(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Integer countdownSeconds,
            @RequestParam(required = false) @Nullable Boolean hints,
            @RequestParam(required = false) @Nullable Boolean paused,
            @RequestParam(required = false) @Nullable Boolean locked,
            Caller caller) {
        changes.choose(
                halls.forHost(id, caller),
                now -> new HallOptions(
                        Objects.requireNonNullElse(countdownSeconds, now.countdownSeconds()),
                        Objects.requireNonNullElse(hints, now.hints()),
                        Objects.requireNonNullElse(paused, now.paused()),
                        Objects.requireNonNullElse(locked, now.locked())));
    }

    @PostMapping("/seats")
    void addSeat(@PathVariable String id, Caller caller) {
        changes.resize(halls.forHost(id, caller), count -> count + 1);
    }

    @PostMapping("/companies")
    void resize(@PathVariable String id, @RequestParam(defaultValue = "0") int count, Caller caller) {
        changes.resize(halls.forHost(id, caller), before -> count);
    }

    @GetMapping("/people")
    @ResponseStatus(HttpStatus.OK)
    List<ListedPerson> people(@PathVariable String id, Caller caller) {
        return ListedPerson.of(halls.forHost(id, caller).stored());
    }

    @PostMapping("/people/{number}/remove")
    void remove(@PathVariable String id, @PathVariable int number, Caller caller) {
        changes.remove(halls.forHost(id, caller), number);
    }

    @PostMapping("/people/{number}/allow")
    void allowBack(@PathVariable String id, @PathVariable int number, Caller caller) {
        changes.allowBack(halls.forHost(id, caller), number);
    }

    @PostMapping("/seats/{company}/remove")
    void removeTeam(@PathVariable String id, @PathVariable int company, Caller caller) {
        changes.removeTeam(halls.forHost(id, caller), company);
    }

    @PostMapping("/seats/{company}/bot")
    void handOver(
            @PathVariable String id,
            @PathVariable int company,
            @RequestParam(defaultValue = "") String bot,
            Caller caller) {
        changes.handOver(halls.forHost(id, caller), company, bot);
    }
}
