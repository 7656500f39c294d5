package rectangularia.server.rounds;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.AccountMode;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.entries.Entries;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.web.CourseZone;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** The staff's page for one team in one round, on which they make exceptions. */
@Controller
@RequestMapping("/rounds/{id}/teams/{team}")
@ConditionalOnWebApplication
class RoundTeamPages {
    private final AccountMode mode;
    private final RoundRepository rounds;
    private final RoundAmendments amendments;
    private final ExtensionRepository extensions;
    private final Entries entries;
    private final TeamNames teams;
    private final BotCatalog bots;
    private final MapRepository maps;
    private final CourseZone course;

    RoundTeamPages(
            AccountMode mode,
            RoundRepository rounds,
            RoundAmendments amendments,
            ExtensionRepository extensions,
            Entries entries,
            TeamNames teams,
            BotCatalog bots,
            MapRepository maps,
            CourseZone course) {
        this.mode = mode;
        this.rounds = rounds;
        this.amendments = amendments;
        this.extensions = extensions;
        this.entries = entries;
        this.teams = teams;
        this.bots = bots;
        this.maps = maps;
        this.course = course;
    }

    @ModelAttribute
    void requireTeam(@PathVariable String team) {
        mode.requireOn();
        if (teams.present().stream().noneMatch(present -> present.id().equals(team))) {
            throw Refusal.notFound("team", team);
        }
    }

    @GetMapping
    ModelAndView show(@PathVariable String id, @PathVariable String team) {
        Round round = rounds.get(id);
        RoundEntry fixed = amendments.entryOf(round, team);
        Extension extension = extensions.of(id, team).orElse(null);
        UploadedVersion attempt = fixed.attempt();
        return new ModelAndView("rounds/team")
                .addObject("round", round)
                .addObject("fixed", fixed)
                .addObject(
                        "report",
                        attempt == null
                                ? null
                                : bots.reportOf(attempt.version()).orElse(null))
                .addObject("extension", extension)
                .addObject(
                        "until", extension == null ? "" : LocalDateTime.ofInstant(extension.deadline(), course.zone()))
                .addObject("zone", course.zone().getId().replace('_', ' '))
                .addObject(
                        "uploads",
                        entries.uploadsOf(team).stream()
                                .filter(UploadedVersion::hasFiles)
                                .toList())
                .addObject("maps", maps.ofTeam(team));
    }

    /** @param until in the course's zone; empty takes the extension back */
    @PostMapping("/extension")
    ModelAndView extend(
            @PathVariable String id,
            @PathVariable String team,
            @RequestParam(defaultValue = "") String until,
            Caller caller) {
        return Forms.submit(
                () -> {
                    Instant time = until.isBlank()
                            ? null
                            : RoundForm.deadline(until.strip(), course.zone()).toInstant();
                    amendments.extend(id, team, time, caller);
                    return "/rounds/" + id;
                },
                () -> show(id, team).addObject("until", until));
    }

    /**
     * @param version a bot's name, a slash and a number; {@code none} for no bot; empty to keep the bot
     * @param map a map's id; empty to keep the map
     */
    @PostMapping("/entry")
    ModelAndView replace(
            @PathVariable String id,
            @PathVariable String team,
            @RequestParam(defaultValue = "") String version,
            @RequestParam(defaultValue = "") String map,
            Caller caller) {
        return Forms.submit(
                () -> {
                    RoundEntry was = amendments.entryOf(rounds.get(id), team);
                    amendments.replace(
                            id,
                            team,
                            botOf(was, version),
                            map.isEmpty() ? was.entry().map() : mapOf(team, map),
                            caller);
                    return "/rounds/" + id;
                },
                () -> show(id, team));
    }

    /** The round keeps an attempt even if the team has deleted it since. */
    private @Nullable UploadedVersion botOf(RoundEntry was, String version) {
        if (version.isEmpty() || version.equals("none")) {
            return version.isEmpty() ? was.entry().bot() : null;
        }
        UploadedVersion chosen = Stream.concat(Stream.ofNullable(was.attempt()), entries.uploadsOf(was.team()).stream())
                .filter(upload -> version.equalsIgnoreCase(upload.name() + "/" + upload.number()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("That team has no version \"" + version + "\"."));
        if (!chosen.hasFiles()) {
            throw Refusal.conflict(UploadedVersion.NO_FILES);
        }
        return chosen;
    }

    private StoredMap mapOf(String team, String id) {
        return maps.ofTeam(team).stream()
                .filter(map -> map.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("That team has no map \"" + id + "\"."));
    }
}
