package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.server.accounts.ImportPlan.PlannedMove;

class ImportPlannerTest {
    private static final String HEADINGS = "Nr,Name,Email,Id,Section,Team\n";
    private static final String FIRST = HEADINGS + """
            1,Zoë Ash,zoe@x,00101,L101,Red
            2,Wei Li,wei1@x,00102,L101,Red
            3,Wei Li,wei2@x,00103,L102,Blue
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIRST,
                HEADINGS + "1,Wei Li,wei2@x,103,L101,Blue\n2,Wei Li,wei1@x,102,L102,Red\n3,Zoë Ash,zoe@x,101,L102,Red",
                "Adresse,Team\nWEI2@X,Blue\nwei1@x,Red\nzoe@x,Red",
                "Matrikel,Team\n00103,Blue\n00102,Red\n00101,Red",
                "Last name,First name,Team\nLi,Wei,Blue\nASH,Zoe,Red\nLi,Wei,Red",
                "Name,Email,Team\nZoë Bay,zoe@x,Red\nWei Li,new@x,Red\nWei Li,wei2@x,Blue"
            })
    void theSameStudentsInAnotherListAreNeitherDoubledNorMoved(String newer) {
        ImportPlan plan = plan(FIRST, newer);

        assertThat(plan.added()).isEmpty();
        assertThat(plan.moves()).isEmpty();
        assertThat(plan.newTeams()).isEmpty();
    }

    @Test
    void theSameListChangesNothing() {
        assertThat(plan(FIRST, FIRST).changesNothing()).isTrue();
    }

    @Test
    void namesakesWhoSwapTeamsAreToldApart() {
        ImportPlan plan = plan(FIRST, "Name,Email,Team\nWei Li,wei1@x,Blue\nWei Li,wei2@x,Red");

        assertThat(plan.moves())
                .containsExactly(
                        new PlannedMove("3", "Wei Li", "Red", "Blue"), new PlannedMove("4", "Wei Li", "Blue", "Red"));
        assertThat(plan.notes()).contains("In no team of this list, and left where they are: Zoë Ash.");
    }

    @Test
    void aNewStudentTakesNobodysPlaceByRowNumberSectionOrName() {
        ImportPlan plan = plan(FIRST, HEADINGS + "3,Al Cox,al@x,00104,L102,Blue\n1,Zoë Ash,z2@x,00105,L101,Red");

        assertThat(plan.added()).hasSize(2);
        assertThat(plan.updated()).isEmpty();
        assertThat(plan.notes()).contains("Added beside another student of the same name: Zoë Ash (line 3).");
    }

    @Test
    void aReplacedCellIsNamedAndAnEmptyOneErasesNothing() {
        ImportPlan plan = plan(FIRST, "Name,Email,Id,Team\nZoë Ash,ash@x,,Red\nWei Li,wei1@x,00102,Red");

        assertThat(plan.updated())
                .singleElement()
                .satisfies(student -> assertThat(student.cells().byHeading())
                        .containsEntry("Email", "ash@x")
                        .containsEntry("Id", "00101"));
        assertThat(plan.notes()).contains("Changed: Zoë Ash’s Email to ash@x.");
    }

    @Test
    void aStudentInTwoRowsIsKeptOnceAndRefusedInTwoTeams() {
        String list = "Name,Email,Team\nAl Cox,al@x,Red\nAl Cox,al@x,";

        assertThat(plan(FIRST, list + "Red").added()).hasSize(1);
        assertThatThrownBy(() -> plan(FIRST, list + "Blue")).hasMessageContainingAll("Lines 2 and 3", "Al Cox");
    }

    @Test
    void aRenamedTeamIsKnownByItsFormerNameUnlessTheListHasBoth() {
        ImportPlan plan = plan(FIRST, FIRST.replace("Red", "Team 1"));

        assertThat(plan.changesNothing()).isTrue();
        assertThat(plan(FIRST, "Team 1\nRed").newTeams()).containsExactly("Team 1");
    }

    @Test
    void aTeamCannotHaveALoginOfTheStaff() {
        assertThatThrownBy(() -> plan(FIRST, "Red\nInstructor")).hasMessageContainingAll("Line 2", "of the staff");
    }

    /** A stored student's id is their line, and a team's is its name. Red was once Team 1. */
    private static ImportPlan plan(String stored, String newer) {
        List<StoredStudent> students = ClassList.of(ListForm.of(stored)).rows().stream()
                .map(row -> new StoredStudent(String.valueOf(row.line()), row.team(), row.cells()))
                .toList();
        return ImportPlanner.plan(
                ClassList.of(new ListForm(newer, null, null, true, null, null, null, null)),
                new ImportPlanner.StoredClass(
                        List.of(new Team("Red", "Red", Instant.EPOCH, 0), new Team("Blue", "Blue", Instant.EPOCH, 1)),
                        Map.of("Red", "Red", "Blue", "Blue"),
                        Map.of("team 1", "Red"),
                        Set.of("instructor"),
                        students));
    }
}
