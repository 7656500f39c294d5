package rectangularia.server.accounts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a list would change, as the preview shows it. A team is given by its name in the list.
 *
 * @param notes sentences about whatever else the teacher should know first
 */
record ImportPlan(
        List<PlannedTeam> teams,
        List<PlannedStudent> added,
        List<StoredStudent> updated,
        List<PlannedMove> moves,
        List<String> notes) {

    /** @param existing null for a team that is to be made */
    record PlannedTeam(String name, @Nullable Team existing, int rows, List<String> students) {}

    record PlannedStudent(String team, StudentCells cells) {}

    /** @param from the name of the student's team until now */
    record PlannedMove(String id, String student, String from, String team) {}

    List<String> newTeams() {
        return teams.stream()
                .filter(team -> team.existing == null)
                .map(PlannedTeam::name)
                .toList();
    }

    boolean changesNothing() {
        return newTeams().isEmpty() && added.isEmpty() && updated.isEmpty() && moves.isEmpty();
    }

    /** A hash of the whole plan, to check that the plan carried out is the one that the preview showed. */
    String fingerprint() {
        return AccountRepository.digest(toString());
    }
}
