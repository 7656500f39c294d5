package rectangularia.server.accounts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import rectangularia.network.files.Workbook;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.TextDecoder;

/**
 * The teams in a list, as it was typed, pasted from a spreadsheet or saved by one. It may be a class list, with a row
 * for each student and other columns.
 *
 * @param names each once, in the list's order
 * @param guess a sentence, if no heading said which column to read
 */
record TeamList(List<String> names, @Nullable String guess) {
    private static final int MOST_TEAMS = 200;
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int ROWS_ABOVE_A_HEADING = 10;
    private static final String TEAM = "(team|group|équipe|equipe|equipo|gruppe|groupe|grupo)s?";

    /** The likeliest first. */
    private static final List<Pattern> HEADINGS = Stream.of(
                    "(project[ _-]*)?" + TEAM + "([ _-]*names?)?", TEAM + "[ _-]*(number|no\\.?|id|#)", "names?")
            .map(heading -> Pattern.compile(heading + ":?", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();

    private static final Pattern OTHER_HEADING = Pattern.compile("(?i)students?|members?|e-?mail( address)?");
    private static final Pattern NUMBER_OR_ADDRESS = Pattern.compile("[\\d.]*|\\S+@\\S+");

    private record ListRow(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static TeamList read(byte[] file) {
        if (TextDecoder.startsWith(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11})) {
            throw new BadInputException(
                    "That file is an old or locked workbook. Save it as .xlsx or CSV, or paste its cells.");
        }
        byte[] text = TextDecoder.startsWith(file, new byte[] {'P', 'K', 3, 4}) ? Workbook.firstSheet(file) : file;
        return read(TextDecoder.decode(text));
    }

    static TeamList read(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadInputException("A list of teams is at most 1 MB.");
        }
        List<ListRow> rows = rows(text.replaceAll("[\uFEFF\u200B\u001A]", "").replaceFirst("^\"?sep=.\"?(?=\\R)", ""));
        for (Pattern heading : HEADINGS) {
            for (int row = 0; row < Math.min(rows.size(), ROWS_ABOVE_A_HEADING); row++) {
                List<String> cells = rows.get(row).cells;
                for (int column = 0; column < cells.size(); column++) {
                    if (heading.matcher(cells.get(column)).matches() && !isTitle(rows, row)) {
                        return new TeamList(namesIn(rows.subList(row + 1, rows.size()), column), null);
                    }
                }
            }
        }
        if (!rows.isEmpty() && rows.get(0).cells.stream().anyMatch(OTHER_HEADING.asMatchPredicate())) {
            throw new BadInputException(
                    "The list has headings, but none is \"Team\". Give the teams' column that heading.");
        }
        int columns = rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
        int column = IntStream.range(0, columns)
                .filter(each -> rows.stream()
                        .anyMatch(row ->
                                !NUMBER_OR_ADDRESS.matcher(row.cell(each)).matches()))
                .findFirst()
                .orElse(0);
        return new TeamList(
                namesIn(rows, column),
                columns > 1
                        ? "No column is headed \"Team\", so the names were taken from column " + (column + 1) + " of "
                                + columns + "."
                        : null);
    }

    /** A title such as "Teams" may stand above the real heading. */
    private static boolean isTitle(List<ListRow> rows, int row) {
        return row + 1 < rows.size() && rows.get(row).cells.size() == 1 && hasHeading(rows.get(row + 1));
    }

    private static boolean hasHeading(ListRow row) {
        return row.cells.stream()
                .anyMatch(cell -> HEADINGS.stream()
                        .anyMatch(heading -> heading.matcher(cell).matches()));
    }

    /** A comma in some lines, with a space after it, is part of a name such as "Smith, Lee and Park". */
    private static List<ListRow> rows(String text) {

        String unquoted = text.replaceAll("\"[^\"]*\"", "x");
        char separator = Stream.of('\t', ';', ',')
                .max(Comparator.comparingLong(each -> linesWith(unquoted, each)))
                .orElseThrow();
        List<ListRow> rows = split(text, separator);
        boolean isTable = Pattern.compile(separator + "(?! )").matcher(unquoted).find()
                || rows.stream().anyMatch(row -> row.cells.size() > 1 && hasHeading(row))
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
                List<String> cells = new ArrayList<>(record.stream()
                        .map(cell -> cell.replaceAll("[\\h\\v]+", " ").strip())
                        .toList());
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

    private static List<String> namesIn(List<ListRow> rows, int column) {
        Map<String, String> byLogin = new LinkedHashMap<>();
        for (ListRow row : rows) {
            if (!row.cell(column).isEmpty()) {
                String name = checked(Normalizer.normalize(row.cell(column), Normalizer.Form.NFC), row.line);
                byLogin.putIfAbsent(AccountRepository.loginOf(name), name);
            }
        }
        if (byLogin.isEmpty()) {
            throw new BadInputException("The list names no team. Write one on each line.");
        }
        if (byLogin.size() > MOST_TEAMS) {
            throw new BadInputException(
                    "The list names " + byLogin.size() + " teams, and one list can add " + MOST_TEAMS + ".");
        }
        return List.copyOf(byLogin.values());
    }

    private static String checked(String name, long line) {
        if (name.indexOf('\uFFFD') >= 0) {
            throw new BadInputException(
                    "Line " + line + " has a character that cannot be read. Save the list as CSV in UTF-8.");
        }
        if (AccountRepository.loginOf(name).equals(Account.INSTRUCTOR)) {
            throw new BadInputException(
                    "Line " + line + ": \"" + name + "\" is your own login, so no team can have it.");
        }
        try {
            return Names.check("team", name);
        } catch (BadInputException e) {
            throw new BadInputException("Line " + line + ": " + e.getMessage());
        }
    }
}
