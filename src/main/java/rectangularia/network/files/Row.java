package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A row of a table, with the line on which it starts.
 *
 * @param cells every cell up to the last that holds something, for a matrix, where position matters
 * @param fields the cells that hold something
 * @param unclosedQuote whether a field opens a quote that the line does not close
 */
public record Row(int line, String text, List<String> cells, List<String> fields, boolean unclosedQuote) {
    static Row of(int line, String text, List<String> cells, boolean unclosedQuote) {
        List<String> fields = cells.contains("")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells;
        return new Row(line, text, cells, fields, unclosedQuote);
    }

    public int size() {
        return fields.size();
    }

    /** Empty if the row is shorter. */
    public String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    /** Empty if there is no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int firstColumn() {
        return cells.indexOf(field(0));
    }

    List<String> cellsFrom(int column) {
        return cells.subList(Math.min(column, cells.size()), cells.size());
    }

    /** The line as each of the usual separators splits it. */
    Stream<Row> otherwiseSplit() {
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA).map(each -> each.split(line, text));
    }

    /** The row with only those columns, in that order. */
    public Row select(List<Integer> columns, UnaryOperator<String> tidy) {
        List<String> selected = new ArrayList<>(columns.size());
        columns.forEach(column -> selected.add(tidy.apply(cell(column))));
        return of(line, text, selected, unclosedQuote);
    }

    /** What keeps the row from being read as text and fields at all. */
    Optional<String> damage() {
        if (text.length() > TextLines.LONGEST) {
            return Optional.of("the line is longer than " + Phrases.whole(TextLines.LONGEST)
                    + " characters. Put each entry on a line of its own.");
        }
        if (text.indexOf('\uFFFD') >= 0 || text.indexOf(0) >= 0) {
            return Optional.of(
                    quoted() + " holds bytes that are not text. Correct the line, and save the file as CSV in UTF-8.");
        }
        return unclosedQuote
                ? Optional.of(quoted() + " opens a quote and does not close it. Close or remove the quote.")
                : Optional.empty();
    }

    /** The row without a comment after its data. That is a further field starting with #, or a # between spaces. */
    Row withoutComment(int dataFields, Predicate<String> isTown) {
        if (text.indexOf('#') < 0 || size() < dataFields) {
            return this;
        }
        String last = field(dataFields - 1);
        int hash = isTown.test(last) ? -1 : last.replace('\t', ' ').indexOf(" # ");
        if (hash < 0 && !field(dataFields).startsWith("#")) {
            return this;
        }
        List<String> data = new ArrayList<>(fields.subList(0, dataFields));
        data.set(dataFields - 1, hash < 0 ? last : Separator.trim(last.substring(0, hash)));
        return new Row(line, text, data, data, false);
    }

    /** The line as a message shows it. */
    public String quoted() {
        int end = text.length();
        while (end > 0 && Separator.isAny(text.charAt(end - 1))) {
            end--;
        }
        return Phrases.quote(Separator.trim(text.substring(0, end)));
    }
}
