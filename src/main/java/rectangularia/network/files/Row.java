package rectangularia.network.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A line of a file, split.
 *
 * @param cells every cell up to the last that holds something, for a matrix, where position matters
 * @param fields the cells that hold something
 * @param unclosedQuote whether a field opens a quote that the line does not close
 */
record Row(int line, String text, List<String> cells, List<String> fields, boolean unclosedQuote) {
    static Row of(int line, String text, List<String> cells, boolean unclosedQuote) {
        List<String> fields = cells.contains("")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells;
        return new Row(line, text, cells, fields, unclosedQuote);
    }

    int size() {
        return fields.size();
    }

    /** Empty if the row is shorter. */
    String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    /** Empty if the row is shorter. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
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
    String quoted() {
        int end = text.length();
        while (end > 0 && Separator.isAny(text.charAt(end - 1))) {
            end--;
        }
        return Phrases.quote(Separator.trim(text.substring(0, end)));
    }
}
