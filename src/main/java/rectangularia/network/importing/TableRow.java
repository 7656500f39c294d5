package rectangularia.network.importing;

import java.util.Arrays;
import java.util.List;

/** A row of a table, with the line on which it ends. */
record TableRow(long line, List<String> cells) {
    /** Empty if there is no such column. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The row with only those columns, in that order. */
    TableRow select(int[] columns) {
        String[] selected = new String[columns.length];
        Arrays.setAll(selected, index -> cell(columns[index]));
        return new TableRow(line, Arrays.asList(selected));
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
