package rectangularia.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** CSV for download, in which text can never act as a formula. */
public final class Spreadsheet {
    // Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell after one.
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private Spreadsheet() {}

    /** Numbers are written as numbers, and everything else as text. */
    public static String csv(List<String> header, List<? extends List<?>> rows) {
        // Without a byte-order mark, Excel reads UTF-8 as a legacy code page.
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(header.stream().map(Spreadsheet::cell));
            for (List<?> row : rows) {
                printer.printRecord(row.stream().map(Spreadsheet::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value instanceof Number
                ? value.toString()
                : FORMULA_START.matcher(value.toString()).replaceAll("$1'");
    }
}
