package rectangularia.server.rounds;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Team;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.entries.SameCode;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.visibility.Visibility;
import rectangularia.tournament.WorstCase;

/** Gathers what a round's one page shows to a caller. */
@Component
class RoundView {
    private final RoundNotices notices;
    private final RoundEntries entries;
    private final RoundLifecycle lifecycle;
    private final ExtensionRepository extensions;
    private final RoundStudentRepository students;
    private final ChangeRepository changes;
    private final SameCode sameCode;
    private final TeamNames teams;
    private final MapRepository maps;
    private final Visibility visibility;

    RoundView(
            RoundNotices notices,
            RoundEntries entries,
            RoundLifecycle lifecycle,
            ExtensionRepository extensions,
            RoundStudentRepository students,
            ChangeRepository changes,
            SameCode sameCode,
            TeamNames teams,
            MapRepository maps,
            Visibility visibility) {
        this.visibility = visibility;
        this.notices = notices;
        this.entries = entries;
        this.lifecycle = lifecycle;
        this.extensions = extensions;
        this.students = students;
        this.changes = changes;
        this.sameCode = sameCode;
        this.teams = teams;
        this.maps = maps;
    }

    ModelAndView of(Round round, Caller caller) {
        RoundState state = notices.stateOf(round);
        // Even a sample's name would tell the class what it is to play on.
        boolean mapsKnown = caller.isStaff() || !round.hidesMaps();
        List<RoundEntry> entered = caller.isMember() ? entries.of(round, caller.team()) : List.of();
        List<StoredMap> chosen = mapsKnown ? maps.visibleAmong(round.maps()) : List.of();
        ModelAndView page = new ModelAndView("rounds/round")
                .addObject("round", round)
                .addObject("state", state)
                .addObject("tournament", caller.isStaff() || !round.hidesResults() ? state.tournament() : null)
                .addObject("due", notices.deadlineOf(round, caller.team()).orElse(null))
                .addObject("maps", chosen)
                .addObject("hiddenIds", visibility.hiddenAmong(chosen, StoredMap::id))
                .addObject("failedUploads", entries.failedLastUploads(caller.team()))
                .addObject("entries", entered)
                .addObject("later", round.fixed() ? laterUploads(round, entered) : Map.of());
        return caller.isStaff() ? forStaff(page, round, entered) : page;
    }

    /** For a team's id, a sentence on what it uploaded after the round's deadline. */
    private Map<String, String> laterUploads(Round round, List<RoundEntry> entered) {
        Instant deadline = round.deadline().toInstant();
        Map<String, String> sentences = new HashMap<>();
        for (RoundEntry fixed : entered) {
            Optional<Extension> extension = extensions.of(round.id(), fixed.team());
            Instant due = extension.map(Extension::deadline).orElse(deadline);
            Optional<String> sentence = extension.filter(own -> !own.applied()).isPresent()
                    ? entries.takingOver(extension.get(), deadline)
                            .map(bot -> nameOf(bot) + " takes over when the extension ends")
                    : entries.lateUpload(fixed, due)
                            .map(bot -> nameOf(bot) + " came "
                                    + WorstCase.inWords((double) Duration.between(due, bot.createdAt())
                                            .toSeconds()) + " too late for this round");
            sentence.ifPresent(text -> sentences.put(fixed.team(), text));
        }
        return sentences;
    }

    private static String nameOf(UploadedVersion bot) {
        return bot.name() + ", version " + bot.number();
    }

    private ModelAndView forStaff(ModelAndView page, Round round, List<RoundEntry> entered) {
        Map<String, Team> present = teams.present().stream().collect(Collectors.toMap(Team::id, Function.identity()));
        List<String> listed = entered.stream().map(RoundEntry::team).toList();
        return page.addObject(
                        "forecast",
                        round.fixed() ? null : lifecycle.forecast(round).orElse(null))
                .addObject("changes", changes.of(round.subjects()))
                .addObject("teams", present)
                .addObject(
                        "newTeams",
                        teams.present().stream()
                                .filter(team -> !listed.contains(team.id()))
                                .toList())
                .addObject(
                        "twins",
                        sameCode.among(entered.stream().map(RoundEntry::entry).toList()))
                .addObject(
                        "extensions",
                        extensions.of(round.id()).stream()
                                .collect(Collectors.toMap(Extension::team, Function.identity())))
                .addObject(
                        "studentsMoved",
                        students.of(round.id()).stream()
                                .filter(RoundStudentRepository.Membership::hasMoved)
                                .count());
    }
}
