package rectangularia.network.files;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file, and settles what 1,200 and 1.200 mean in it. docs/maps.md has the table. */
final class NumberReader {
    /** If reading its mark as a thousands separator makes a coordinate this large, the mark is read as decimal. */
    private static final double FAR_OUT_KM = 2_000;

    private final Sheet sheet;
    private final int firstLine;
    private final Function<Row, List<String>> numbersOf;
    private final char usualDecimal;
    private final Findings findings;
    private @Nullable Evidence evidence;
    private boolean pointExplained;
    private boolean commaExplained;

    /** What all the numbers of the file show. */
    private static final class Evidence {
        boolean decimalPoint;
        boolean decimalComma;
        double largestAsThousands;

        void add(Numeral numeral) {
            if (numeral.open()) {
                largestAsThousands = Math.max(largestAsThousands, Math.abs(numeral.thousands()));
            } else {
                decimalPoint |= numeral.mark() == '.';
                decimalComma |= numeral.mark() == ',';
            }
        }
    }

    NumberReader(Sheet sheet, int firstLine, Function<Row, List<String>> numbersOf, Findings findings) {
        this.sheet = sheet;
        this.firstLine = firstLine;
        this.numbersOf = numbersOf;
        this.usualDecimal = sheet.separator() == Separator.SEMICOLON ? ',' : '.';
        this.findings = findings;
    }

    /** NaN if the text is no usable number, which is then reported. */
    double read(String text, int line, String what) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            findings.error(
                    sheet.file(),
                    line,
                    what + " is " + Phrases.quote(text) + ", which is not a finite number. Write digits, as in 1200 or"
                            + " 12.5.");
            return Double.NaN;
        }
        return numeral.open() ? settle(numeral, text, line) : numeral.value();
    }

    private double settle(Numeral numeral, String text, int line) {
        Evidence all = evidence();
        boolean point = numeral.mark() == '.';
        boolean usual = numeral.mark() == usualDecimal;
        boolean shown = all.decimalPoint || all.decimalComma;
        boolean coordinate = sheet.file() == MapFile.GEOGRAPHY;
        // The clues disagree: travellers are mostly whole, which suggests thousands, but the file's separator suggests
        // decimals.
        boolean torn = !shown && usual && !coordinate && sheet.separator() != Separator.COMMA;
        if (torn || (all.decimalPoint && all.decimalComma)) {
            findings.error(
                    sheet.file(),
                    line,
                    Phrases.quote(text) + " is ambiguous: the mark may be decimal or separate thousands. Write "
                            + MapWriter.plain(numeral.thousands()) + ", or " + text + "0 for decimals.");
            return Double.NaN;
        }
        boolean decimal =
                shown ? point == all.decimalPoint : usual || (coordinate && all.largestAsThousands >= FAR_OUT_KM);
        boolean beyondDoubt = shown ? decimal || !point : coordinate && usual;
        if (!beyondDoubt) {
            explainOnce(numeral, text, line, decimal);
        }
        return decimal ? numeral.value() : numeral.thousands();
    }

    private void explainOnce(Numeral numeral, String text, int line, boolean decimal) {
        boolean point = numeral.mark() == '.';
        if (point ? pointExplained : commaExplained) {
            return;
        }
        pointExplained |= point;
        commaExplained |= !point;
        findings.warn(sheet.file()
                .at(
                        line,
                        Phrases.quote(text) + " was read as "
                                + MapWriter.plain(decimal ? numeral.value() : numeral.thousands()) + ", taking the "
                                + (point ? "point" : "comma") + (decimal ? " as decimal" : " to separate thousands")
                                + ", here and below. If you meant "
                                + MapWriter.plain(decimal ? numeral.thousands() : numeral.value()) + ", write that."));
    }

    /** A second pass over the file, made only if a number needs it. */
    private Evidence evidence() {
        if (evidence == null) {
            Evidence all = new Evidence();
            sheet.forEachRow(firstLine, row -> {
                for (String text : numbersOf.apply(row)) {
                    Numeral numeral = Numeral.of(text);
                    if (numeral != null) {
                        all.add(numeral);
                    }
                }
            });
            evidence = all;
        }
        return evidence;
    }
}
