package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.server.accounts.ClassList.ListedGroup;
import rectangularia.server.accounts.ClassList.ListedRow;
import rectangularia.support.TextDecoder;

class ClassListTest {
    private static final String IN_LABS = "Name,Groups\nAnn,\"Lab 1, Red\"\nBo,\"Lab 2, Red\"\nCy,Blue\nDi,Lab 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Red\nÉtoile, Inc",
                "\n  Red \r\n\r\nÉtoile, Inc\r\nred\r\n",
                "Team\nRed\n\"Étoile, Inc\"",
                "Teams\nTeam name\nRed\nÉtoile, Inc",
                "Name\tEmail\tTeam\nA\ta@x\tRed\nB\tb@x\tRed\nC\tc@x\tÉtoile, Inc\nD\td@x\t",
                "sep=;\nClass of 2031;;\n;;\nNr;Group;Members\n1;Red;A, B\n2;Étoile, Inc;C, D",
                "Team ID,Team Name,Members\n1,Red,\"A\nB\"\n2,\"Étoile, Inc\",C;D",
                "Red,\n\"Étoile, Inc\",\n,"
            })
    void aListIsReadAsItWasTypedPastedOrSaved(String text) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, TextDecoder.WINDOWS_1252)) {
            String read = ListTable.textOf(text.getBytes(charset));
            assertThat(teams(new ListForm(read, null, null, null, null, true, null, null)))
                    .containsExactly("Red", "Étoile, Inc");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Etunimi,Sukunimi,Sähköposti,Ryhmä\nAnn,Ash,a@x,7\nBo,Bay,b@x,7\nCy,Cox,c@x,8",
                "Opiskelija;Ryhmä\nAnn;7\nBo;7\nCy;8",
                "Name,Mail,Capstone team no\nAnn,a@x,7\nBo,b@x,7\nCy,c@x,8",
                "Name,Group,Project Team #\nAnn,Lab,7\nBo,Lab,7\nCy,Lab,8",
                "Spring 2031\nNavn,Rolle,Hold,Lag\nAnn,Student,A,7\nBo,Student,A,7\nCy,Student,A,8",
                "Ann,a@x,7\nBo,b@x,7\nCy,c@x,8"
            })
    void anUnknownHeadingMakesNoTeamOfEachStudentAndNeedsThePreview(String text) {
        ClassList list = ClassList.of(ListForm.of(text));

        assertThat(list.rows()).extracting(ListedRow::team).containsExactly("7", "7", "8");
        assertThat(list.students()).isTrue();
        assertThat(list.isPlain()).isFalse();
    }

    @Test
    void withoutEvidenceTheColumnIsAskedFor() {
        for (String text : List.of("1,Red,a@x\n2,Blue,b@x", "Student,Email\nA,a@x")) {
            assertThatThrownBy(() -> teams(ListForm.of(text))).hasMessageContaining("Choose the column");
        }
        assertThat(teams(new ListForm("1,Red,a@x\n2,Blue,b@x", null, 1, null, null, null, null, null)))
                .containsExactly("Red", "Blue");
    }

    @Test
    void aCellWithTwoGroupsAsksWhichAreTheTeams() {
        ClassList list = ClassList.of(ListForm.of(IN_LABS));

        assertThat(list.groups())
                .extracting(ListedGroup::name, ListedGroup::rows)
                .containsExactly(tuple("Blue", 1), tuple("Lab 1", 2), tuple("Lab 2", 1), tuple("Red", 2));
        assertThatThrownBy(list::rows).hasMessageContainingAll("Line 2", "\"Lab 1\" and \"Red\"");
        assertThat(ClassList.of(new ListForm(IN_LABS, null, null, null, List.of("Red", "Blue"), null, null, null))
                        .rows())
                .extracting(ListedRow::team)
                .containsExactly("Red", "Red", "Blue", "");
    }

    @Test
    void aRowKeepsItsOtherCellsUnderTheListsHeadings() {
        StudentCells cells = ClassList.of(ListForm.of("ID,Vorname,Team,Nachname,ID,,Empty\n007,Ann,Red,Ash,x1,y"))
                .rows()
                .get(0)
                .cells();

        assertThat(cells.byHeading().keySet()).containsExactly("ID", "Vorname", "Nachname", "ID (2)", "Column 6");
        assertThat(cells.byHeading().values()).containsExactly("007", "Ann", "Ash", "x1", "y");
        assertThat(cells.label()).isEqualTo("Ann Ash");
    }

    @Test
    void aListOfTeamsWithTheirMembersInOneCellHasNoStudents() {
        assertThat(ClassList.of(ListForm.of("Team;Members\nRed;A, B\nBlue;C, D"))
                        .students())
                .isFalse();
    }

    @Test
    void aListThatCannotBeUsedIsRefusedWithItsLine() {
        assertThatThrownBy(() -> teams(ListForm.of("Red\n\n" + "x".repeat(81)))).hasMessageStartingWith("Line 3");
        assertThatThrownBy(() -> teams(ListForm.of("Red\nB\0e"))).hasMessageStartingWith("Line 2");
        assertThatThrownBy(() -> teams(ListForm.of("Team\n"))).hasMessageContaining("names no team");
        assertThatThrownBy(() -> teams(ListForm.of("\"Red\nBlue"))).hasMessageContaining("never closed");
        assertThatThrownBy(() -> teams(ListForm.of("é".repeat(200_000)))).hasMessageContaining("too long");
    }

    private static List<String> teams(ListForm form) {
        return ClassList.of(form).rows().stream()
                .map(ListedRow::team)
                .filter(team -> !team.isEmpty())
                .distinct()
                .toList();
    }
}
