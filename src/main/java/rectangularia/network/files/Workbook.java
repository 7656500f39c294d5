package rectangularia.network.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;

/**
 * Picks the sheets of an .xlsx file, as CSV, so that they are read like any other file and an error names its row.
 * Bots' processes and the library jar do without this class.
 */
public final class Workbook {
    private Workbook() {}

    /** The sheet that is named after the file, or else the first. */
    public static byte[] sheetFor(MapFile file, byte[] workbook) {
        return read(workbook, sheets -> List.of(named(file, sheets).orElse(sheets.get(0))))
                .get(0);
    }

    public static byte[] firstSheet(byte[] workbook) {
        return read(workbook, sheets -> sheets.subList(0, 1)).get(0);
    }

    static MapBytes wholeMap(byte[] workbook) {
        return new MapBytes(read(workbook, Workbook::allThree));
    }

    /** By their names, or in the usual order where three sheets have names such as Sheet1. */
    private static List<String> allThree(List<String> sheets) {
        List<String> found = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        boolean inOrder = sheets.size() == MapFile.values().length;
        for (MapFile file : MapFile.values()) {
            String sheet = named(file, sheets).orElse(null);
            if (sheet == null) {
                problems.add(file + ": the workbook has no such sheet, only " + Phrases.some(sheets)
                        + ". Add one called " + file + ", with rows of " + file.layout() + ".");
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

    private static Optional<String> named(MapFile file, List<String> sheets) {
        String synonyms = switch (file) {
            case GEOGRAPHY -> "towns|cities|stations";
            case INFRASTRUCTURE -> "links|connections|tracks";
            case TRANSIT -> "travell?ers|passengers|journeys|demand";
        };
        return Stream.of(file.toString(), ".*" + file + ".*", synonyms)
                .flatMap(
                        pattern -> sheets.stream().filter(sheet -> sheet.strip().matches("(?i)" + pattern)))
                .findFirst();
    }

    private static List<byte[]> read(byte[] bytes, UnaryOperator<List<String>> choice) {
        try (ZipFile zip = MapZip.open(bytes)) {
            List<PackedFile> files = MapZip.filesOf(zip);
            if (files.stream().mapToDouble(PackedFile::size).sum() > MapLimits.MAX_BYTES) {
                throw new BadInputException("The workbook is larger than " + (MapLimits.MAX_BYTES >> 20)
                        + " MB unpacked, which is the limit. Save its sheets as CSV, which is smaller.");
            }
            WorkbookXml workbook = new WorkbookXml(files);
            List<byte[]> texts = new ArrayList<>();
            for (String sheet : choice.apply(workbook.sheets())) {
                texts.add(workbook.csvOf(sheet));
            }
            return texts;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInputException(
                    "The file is not an .xlsx workbook, or it is damaged. Save it again, or as CSV.");
        }
    }
}
