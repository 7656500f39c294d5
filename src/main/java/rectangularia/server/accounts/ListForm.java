package rectangularia.server.accounts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list and the teacher's choices about it. What is null has not been chosen yet.
 *
 * @param name the list's text
 * @param headingRow counted from 1, or 0 if the list has no headings
 * @param column the column that names the teams, counted from 0
 * @param students whether each row is a student
 * @param groups the groups ticked as teams, if a cell may name several groups
 * @param wholeCells whether a cell with a comma is one name
 * @param move whether students whom the list puts in another team go there
 * @param seen the fingerprint of the plan that the preview showed
 */
record ListForm(
        @Nullable String name,
        @Nullable Integer headingRow,
        @Nullable Integer column,
        @Nullable Boolean students,
        @Nullable List<String> groups,
        @Nullable Boolean wholeCells,
        @Nullable Boolean move,
        @Nullable String seen) {

    static ListForm of(String text) {
        return new ListForm(text, null, null, null, null, null, null, null);
    }

    String text() {
        return name == null ? "" : name;
    }
}
