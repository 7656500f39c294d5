package rectangularia.server.rounds;

import static rectangularia.server.rounds.ResultTables.joined;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Students;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.tournaments.ArrangedTournaments;
import rectangularia.server.tournaments.TournamentBrief;
import rectangularia.support.Spreadsheet;

/** Works out the term from the rounds that the caller may see, and writes it as CSV. */
@Component
class TermTables {
    private final RoundEntryRepository entries;
    private final RoundStudentRepository memberships;
    private final ArrangedTournaments tournaments;
    private final TeamNames teams;
    private final Students students;

    TermTables(
            RoundEntryRepository entries,
            RoundStudentRepository memberships,
            ArrangedTournaments tournaments,
            TeamNames teams,
            Students students) {
        this.entries = entries;
        this.memberships = memberships;
        this.tournaments = tournaments;
        this.teams = teams;
        this.students = students;
    }

    /** A team that has been removed keeps the places that it had. */
    Term of(List<RoundState> states, Caller caller) {
        List<Term.RoundPlaces> rounds = states.stream()
                .filter(state -> state.tournament() != null
                        && (caller.isStaff() || !state.round().hidesResults()))
                .map(this::placesIn)
                .toList();
        Map<String, Term.TermTeam> rows = new LinkedHashMap<>();
        teams.present().forEach(team -> rows.put(team.id(), new Term.TermTeam(team.id(), team.name(), team.colour())));
        rounds.stream()
                .flatMap(round -> round.places().keySet().stream().sorted())
                .forEach(team -> rows.computeIfAbsent(
                        team,
                        id -> new Term.TermTeam(id, teams.nameOf(id).orElse("") + " (removed)", teams.colourOf(id))));
        return new Term(List.copyOf(rows.values()), rounds);
    }

    private Term.RoundPlaces placesIn(RoundState state) {
        TournamentBrief tournament = Objects.requireNonNull(state.tournament());
        if (!state.isOver()) {
            return new Term.RoundPlaces(state.round(), Map.of(), "being played");
        }
        List<String> playing = entries.playingTeams(state.round().id());
        Map<String, Integer> places = new HashMap<>();
        tournaments.standings(tournament.id()).stream()
                .filter(line -> line.number() < playing.size() && line.games() > 0)
                .forEach(line -> places.put(playing.get(line.number()), line.place()));
        return new Term.RoundPlaces(state.round(), places, caveatOn(state, tournament));
    }

    private static @Nullable String caveatOn(RoundState state, TournamentBrief tournament) {
        if (!state.isFinal()) {
            return tournament.gamesMissing() > 0 ? "incomplete" : "provisional";
        }
        return tournament.gamesCutShort() > 0 ? "games cut short" : null;
    }

    String byTeam(Term term) {
        return Spreadsheet.csv(
                joined(
                        List.of("team"),
                        term.rounds().stream().map(Term.RoundPlaces::heading).toList()),
                term.teams().stream()
                        .map(team -> joined(
                                List.of(team.name()),
                                term.rounds().stream()
                                        .map(round -> place(round, team.id()))
                                        .toList()))
                        .toList());
    }

    /** A student has, in each round, the place of the team that they were in then. */
    String byStudent(Term term) {
        Map<String, String> names = teams.byId();
        List<String> header = new ArrayList<>(joined(students.headings(), List.of("team")));
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        students.byTeam()
                .forEach((team, members) -> members.forEach(student -> rows.put(
                        student.id(),
                        new ArrayList<>(joined(student.cells(), List.of(names.getOrDefault(team, "")))))));
        Map<String, List<String>> earlierTeams = new HashMap<>();
        for (Term.RoundPlaces round : term.rounds()) {
            header.add(round.heading());
            for (RoundStudentRepository.Membership member :
                    memberships.of(round.round().id())) {
                String student = member.student().id();
                rows.getOrDefault(student, new ArrayList<>()).add(place(round, member.team()));
                if (member.hasMoved()) {
                    earlierTeams
                            .computeIfAbsent(student, id -> new ArrayList<>())
                            .add(round.round().name() + ": " + names.get(member.team()));
                }
            }
        }
        header.add("earlier teams");
        rows.forEach((student, row) -> row.add(String.join("; ", earlierTeams.getOrDefault(student, List.of()))));
        return Spreadsheet.csv(header, List.copyOf(rows.values()));
    }

    private static Object place(Term.RoundPlaces round, String team) {
        Integer place = round.places().get(team);
        return place == null ? "" : place;
    }
}
