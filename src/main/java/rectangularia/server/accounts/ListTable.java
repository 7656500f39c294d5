package rectangularia.server.accounts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rectangularia.network.files.Workbook;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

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
        return TextDecoder.decode(
                TextDecoder.startsWith(file, new byte[] {'P', 'K', 3, 4}) ? Workbook.firstSheet(file) : file);
    }

    static ListTable read(String text) {
        if (text.length() > MOST_ENCODED_BYTES
                || URLEncoder.encode(text, StandardCharsets.UTF_8).length() > MOST_ENCODED_BYTES) {
            throw new BadInputException("The list is too long. Delete the columns that you do not need.");
        }
        List<ListRow> rows = rows(text.replaceAll("[\uFEFF\u200B\u001A]", "").replaceFirst("^\"?sep=.\"?(?=\\R)", ""));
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

    /** With single spaces, and each accent in one form. */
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

    /** A comma in some lines, with a space after it, is part of a name such as "Smith, Lee and Park". */
    private static List<ListRow> rows(String text) {
        String unquoted = text.replaceAll("\"[^\"]*\"", "x");
        char separator = Stream.of('\t', ';', ',')
                .max(Comparator.comparingLong(each -> linesWith(unquoted, each)))
                .orElseThrow();
        List<ListRow> rows = split(text, separator);
        boolean isTable = Pattern.compile(separator + "(?! )").matcher(unquoted).find()
                || rows.stream().anyMatch(row -> row.cells.size() > 1 && ListGuesses.hasUsualHeading(row))
                || (rows.size() > 1 && rows.stream().allMatch(row -> row.cells.size() > 1));
        return isTable ? rows : split(text, '\t');
    }

    private static long linesWith(String text, char separator) {
        return text.lines().filter(line -> line.indexOf(separator) >= 0).count();
    }

    /** Leaves out empty rows, and the empty cells at the end of a row. */
    private static List<ListRow> split(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<ListRow> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(ListTable::tidy).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new ListRow(parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("The list has a quotation mark that is never closed.");
        }
        return rows;
    }
}
