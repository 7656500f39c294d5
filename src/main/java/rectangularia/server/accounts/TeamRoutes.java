package rectangularia.server.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Teams")
@RestController
@RequestMapping("/api/teams")
@ConditionalOnWebApplication
class TeamRoutes {
    record TeamRequest(@Nullable String name) {}

    private final AccountMode mode;
    private final AccountRepository accounts;
    private final TeamRepository teams;

    TeamRoutes(AccountMode mode, AccountRepository accounts, TeamRepository teams) {
        this.mode = mode;
        this.teams = teams;
        this.accounts = accounts;
    }

    @ModelAttribute
    void requireAccounts() {
        mode.requireOn();
    }

    @Operation(summary = "List the teams")
    @GetMapping
    List<Team> list() {
        return teams.present();
    }

    @Operation(summary = "Create a team; its password is shown this once")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    AccountRepository.Credentials create(@RequestBody TeamRequest request) {
        return teams.create(request.name());
    }

    @Operation(summary = "Give a team a new password, and end its sessions and token")
    @PostMapping("/{id}/password")
    AccountRepository.Credentials resetPassword(@PathVariable String id) {
        return accounts.resetPassword(AccountKind.TEAM, id);
    }

    @Operation(summary = "Remove a team; what it stored stays, under its name")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        accounts.remove(AccountKind.TEAM, id);
    }
}
