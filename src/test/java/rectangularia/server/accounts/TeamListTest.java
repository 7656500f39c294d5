package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.support.TextDecoder;

class TeamListTest {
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
            assertThat(TeamList.read(text.getBytes(charset)))
                    .isEqualTo(new TeamList(List.of("Red", "Étoile, Inc"), null));
        }
    }

    @Test
    void aGuessedColumnIsOwnedUpTo() {
        TeamList list = TeamList.read("1,Red,a@x\n2,Blue,b@x");

        assertThat(list.names()).containsExactly("Red", "Blue");
        assertThat(list.guess()).contains("column 2 of 3");
    }

    @Test
    void aListThatCannotBeUsedIsRefusedWithItsLine() {
        assertThatThrownBy(() -> TeamList.read("Red\n\n" + "x".repeat(81))).hasMessageStartingWith("Line 3");
        assertThatThrownBy(() -> TeamList.read("Red\nInstructor")).hasMessageContainingAll("Line 2", "your own login");
        assertThatThrownBy(() -> TeamList.read("Student,Email\nA,a@x")).hasMessageContaining("none is \"Team\"");
        assertThatThrownBy(() -> TeamList.read("Team\n")).hasMessageContaining("names no team");
        assertThatThrownBy(() -> TeamList.read("\"Red\nBlue")).hasMessageContaining("never closed");
    }
}
