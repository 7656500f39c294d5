package rectangularia.server.accounts;

import java.io.StringReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rectangularia.network.files.Row;
import rectangularia.network.files.Separator;
import rectangularia.network.files.Table;
import rectangularia.network.files.Workbook;
import rectangularia.network.files.WrongFiles;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;
import rectangularia.support.Zips;

/** The cells of a list, as it was typed, pasted from a spreadsheet or saved by one. It has at least one row. */
record ListTable(List<ListRow> rows) {
    static final int MOST_COLUMNS = 200;

    private static final int MOST_ROWS = 5000;
    /** The preview sends the list back in a form, which may take 1 MB. */
    private static final int MOST_ENCODED_BYTES = 900_000;

    record ListRow(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static String textOf(byte[] file) {
        if (TextDecoder.startsWith(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11})) {
            throw new BadInputException(
                    "That file is an old or locked workbook. Save it as .xlsx or CSV, or paste its cells.");
        }
        WrongFiles.otherFormat(file).ifPresent(format -> {
            throw new BadInputException("That file is " + format + ". Save it as .xlsx or CSV, or paste its cells.");
        });
        return TextDecoder.decode(Zips.isZip(file) ? Workbook.firstSheet(file) : file);
    }

    static ListTable read(String text) {
        if (text.length() > MOST_ENCODED_BYTES
                || URLEncoder.encode(text, StandardCharsets.UTF_8).length() > MOST_ENCODED_BYTES) {
            throw new BadInputException("The list is too long. Delete the columns that you do not need.");
        }
        List<ListRow> rows = rows(text.replaceAll("[\uFEFF\u200B\u001A]", ""));
        if (rows.isEmpty()) {
            throw new BadInputException("The list names no team. Write one on each line.");
        }
        ListTable table = new ListTable(rows);
        if (rows.size() > MOST_ROWS || table.width() > MOST_COLUMNS) {
            throw new BadInputException("A list has at most 5,000 rows and " + MOST_COLUMNS + " columns.");
        }
        for (ListRow row : rows) {
            if (!row.cells.stream().allMatch(ListTable::isReadable)) {
                throw new BadInputException(
                        "Line " + row.line + " has a character that cannot be read. Save the list as CSV in UTF-8.");
            }
        }
        return table;
    }

    /** Trims the cell, collapses its white space and normalizes it to NFC. */
    static String tidy(String cell) {
        return Normalizer.normalize(cell.replaceAll("[\\h\\v]+", " ").strip(), Normalizer.Form.NFC);
    }

    static boolean isReadable(String cell) {
        return cell.chars().noneMatch(each -> each == '\uFFFD' || Character.isISOControl(each));
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    /** @param headingRow counted from 1; 0 if there are no headings */
    List<ListRow> below(int headingRow) {
        return rows.subList(headingRow, rows.size());
    }

    /** The cells of a column that are not empty. */
    List<String> values(int headingRow, int column) {
        return below(headingRow).stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** One for each column, and no two alike. */
    List<String> headings(int headingRow) {
        List<String> headings = new ArrayList<>();
        for (int column = 0, width = width(); column < width; column++) {
            String given = headingRow == 0 ? "" : rows.get(headingRow - 1).cell(column);
            String plain = given.isEmpty() ? "Column " + (column + 1) : given;
            String heading = plain;
            for (int copy = 2; headings.contains(heading); copy++) {
                heading = plain + " (" + copy + ")";
            }
            headings.add(heading);
        }
        return headings;
    }

    /**
     * Splits the text into cells. If only some lines have a comma, always with a space after it, the comma is taken as
     * part of a name such as "Smith, Lee and Park".
     */
    private static List<ListRow> rows(String text) {
        String unquoted = text.replaceAll("\"[^\"]*\"", "x");
        Separator commonest = Table.of(() -> new StringReader(text)).separator();
        // A bar is more likely part of a team's name.
        Separator separator = commonest == Separator.BAR ? Separator.TAB : commonest;
        List<ListRow> rows = split(text, separator);
        boolean isTable = Pattern.compile("(?<!^sep=)" + separator.symbol() + "(?! )")
                        .matcher(unquoted)
                        .find()
                || rows.stream().anyMatch(row -> row.cells.size() > 1 && ListGuesses.hasUsualHeading(row))
                || (rows.size() > 1 && rows.stream().allMatch(row -> row.cells.size() > 1));
        return isTable ? rows : split(text, Separator.TAB);
    }

    private static List<ListRow> split(String text, Separator separator) {
        return new Table(() -> new StringReader(text), separator, true)
                .rows()
                .map(ListTable::tidied)
                .toList();
    }

    private static ListRow tidied(Row row) {
        if (row.unclosedQuote()) {
            throw new BadInputException("Line " + row.line() + " has a quotation mark that is never closed.");
        }
        return new ListRow(row.line(), row.cells().stream().map(ListTable::tidy).toList());
    }
}
