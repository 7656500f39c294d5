package rectangularia.network.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/**
 * Turns the sheets of an .xlsx file into CSV, a line for each row, so that they are read as any file is and an error
 * names its row. Bots' processes and the library jar do without this class.
 */
public final class Workbook {
    private static final ReadingOptions ERRORS_AS_CELLS = new ReadingOptions(false, true);

    private Workbook() {}

    private interface SheetChoice {
        List<Sheet> among(List<Sheet> sheets);
    }

    /** The sheet that is named after the file, or else the first. */
    public static byte[] sheetFor(MapFile file, byte[] workbook) {
        try {
            return read(workbook, sheets -> List.of(named(file, sheets).orElse(sheets.get(0))))
                    .get(0);
        } catch (BadInputException e) {
            throw new BadInputException(file.at(1, e.getMessage()));
        }
    }

    public static byte[] firstSheet(byte[] workbook) {
        return read(workbook, sheets -> List.of(sheets.get(0))).get(0);
    }

    static MapBytes wholeMap(byte[] workbook) {
        List<byte[]> files = read(workbook, Workbook::allThree);
        return new MapBytes(files.get(0), files.get(1), files.get(2));
    }

    /** By their names, or in the usual order where three sheets have names such as Sheet1. */
    private static List<Sheet> allThree(List<Sheet> sheets) {
        List<Sheet> found = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        boolean inOrder = sheets.size() == MapFile.values().length;
        for (MapFile file : MapFile.values()) {
            Sheet sheet = named(file, sheets).orElse(null);
            if (sheet == null) {
                problems.add(file + ": the workbook has no such sheet, only "
                        + Phrases.some(sheets.stream().map(Sheet::getName).toList()) + ". Add one called " + file
                        + ", with rows of " + file.layout() + ".");
            } else {
                found.add(sheet);
                inOrder &= sheets.indexOf(sheet) == List.of(MapFile.values()).indexOf(file);
            }
        }
        if (!problems.isEmpty() && !inOrder) {
            throw new BadInputException(problems);
        }
        return inOrder ? sheets : found;
    }

    private static Optional<Sheet> named(MapFile file, List<Sheet> sheets) {
        String synonyms = switch (file) {
            case GEOGRAPHY -> "towns|cities|stations";
            case INFRASTRUCTURE -> "links|connections|tracks";
            case TRANSIT -> "travell?ers|passengers|journeys|demand";
        };
        return Stream.of(file.toString(), ".*" + file + ".*", synonyms)
                .flatMap(pattern -> sheets.stream()
                        .filter(sheet ->
                                sheet.getName().strip().toLowerCase(Locale.ROOT).matches(pattern)))
                .findFirst();
    }

    private static List<byte[]> read(byte[] bytes, SheetChoice choice) {
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), ERRORS_AS_CELLS)) {
                List<byte[]> texts = new ArrayList<>();
                long used = 0;
                for (Sheet sheet : choice.among(workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList())) {
                    byte[] text = csvOf(sheet, used);
                    used += text.length;
                    texts.add(text);
                }
                return texts;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "The file is not an .xlsx workbook, or it is damaged. Save it again, or as CSV.");
        }
    }

    /** Measured by unpacking, because the library would believe a zip that understates its sizes. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (ZipFile zip = MapZip.open(bytes)) {
            long size = 0;
            byte[] buffer = new byte[8192];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        size += read;
                        if (size > MapLimits.MAX_BYTES) {
                            throw new BadInputException("The workbook is larger than " + (MapLimits.MAX_BYTES >> 20)
                                    + " MB unpacked, which is the limit. Save its sheets as CSV, which is smaller.");
                        }
                    }
                }
            }
        }
    }

    private static byte[] csvOf(Sheet sheet, long bytesUsed) throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try (Stream<Row> stream = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                Row row = rows.next();
                MapBytes.checkSize(bytesUsed + csv.size() + row.getRowNum() - line);
                for (; line < row.getRowNum(); line++) {
                    csv.write('\n');
                }
                for (Cell cell : row) {
                    csv.writeBytes((fieldOf(cell) + ",").getBytes(StandardCharsets.UTF_8));
                    MapBytes.checkSize(bytesUsed + csv.size());
                }
            }
        }
        return csv.toByteArray();
    }

    private static String fieldOf(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            String digits = MapWriter.plain(number.doubleValue());
            // In text, the point of 1.234 might separate thousands.
            return digits.matches(".*\\.\\d{3}") ? digits + "0" : digits;
        }
        String text = cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        if (text.isEmpty() && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            // A formula that was never calculated has no value, and is shown in the error that follows.
            text = "=" + cell.getFormula();
        }
        // A comment in quotes would be taken for a name.
        return text.startsWith("# ")
                ? text.replaceAll("[\\v\",]", " ")
                : '"' + text.replaceAll("\\v+", " ").replace("\"", "\"\"") + '"';
    }
}
