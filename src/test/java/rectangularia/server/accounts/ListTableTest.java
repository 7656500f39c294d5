package rectangularia.server.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ListTableTest {
    @Test
    void aWorkbookWithUnnumberedRowsKeepsEveryRow() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/unnumbered-rows.xlsx"))) {
            assertThat(ClassList.of(ListForm.of(ListTable.textOf(in.readAllBytes())))
                            .rows())
                    .hasSize(3);
        }
    }

    @Test
    void aChatsFenceIsNoTeamAndABarIsPartOfAName() {
        assertThat(ListTable.read("```csv\nRed|Blue\nGreen\n```").values(0, 0)).isEqualTo(List.of("Red|Blue", "Green"));
    }

    @Test
    void aSoftLineBreakInANameStartsNoTeam() {
        assertThat(ListTable.read("Red\u2028Line\nGreen").values(0, 0)).containsExactly("Red Line", "Green");
    }

    @Test
    void aFileThatIsNoTableIsRefused() {
        assertThatThrownBy(() -> ListTable.textOf("[{\"team\": \"Red\"}]".getBytes(UTF_8)))
                .hasMessageContaining("no table");
    }
}
