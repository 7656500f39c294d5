package rectangularia.server.rounds;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Team;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.changes.ChangeRepository;
import rectangularia.server.entries.SameCode;
import rectangularia.server.maps.MapRepository;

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

    RoundView(
            RoundNotices notices,
            RoundEntries entries,
            RoundLifecycle lifecycle,
            ExtensionRepository extensions,
            RoundStudentRepository students,
            ChangeRepository changes,
            SameCode sameCode,
            TeamNames teams,
            MapRepository maps) {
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
        boolean mapsKnown = caller.isInstructor() || !round.hidesMaps();
        List<RoundEntry> entered = caller.isMember() ? entries.of(round, caller.team()) : List.of();
        ModelAndView page = new ModelAndView("rounds/round")
                .addObject("round", round)
                .addObject("state", state)
                .addObject("tournament", caller.isInstructor() || !round.hidesResults() ? state.tournament() : null)
                .addObject("due", notices.deadlineOf(round, caller.team()).orElse(null))
                .addObject("maps", mapsKnown ? maps.visibleAmong(round.maps()) : List.of())
                .addObject("entries", entered);
        return caller.isInstructor() ? forStaff(page, round, entered) : page;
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
