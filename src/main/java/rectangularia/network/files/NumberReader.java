package rectangularia.network.files;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the numbers of one file, and settles what 1,200 and 1.200 mean in it. docs/maps.md has the table. */
public final class NumberReader {
    /** If reading its mark as a thousands separator makes a coordinate this large, the mark is read as decimal. */
    private static final double FAR_OUT_KM = 2_000;

    private final Separator separator;
    private final boolean coordinate;
    private final Supplier<Stream<String>> all;
    private final ObjIntConsumer<String> errors;
    private final ObjIntConsumer<String> warnings;
    private final Set<Character> shown = new HashSet<>();
    private final Set<Character> explained = new HashSet<>();
    private double largestAsThousands;

    /**
     * @param all every number of the file, which is read only if one needs it
     * @param errors takes a message and its line, as warnings does
     */
    public NumberReader(
            Separator separator,
            boolean coordinate,
            Supplier<Stream<String>> all,
            ObjIntConsumer<String> errors,
            ObjIntConsumer<String> warnings) {
        this.separator = separator;
        this.coordinate = coordinate;
        this.all = all;
        this.errors = errors;
        this.warnings = warnings;
    }

    /** NaN if the text is no usable number, which is then reported. */
    public double read(String text, int line, String what) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            errors.accept(
                    what + " is " + Phrases.quote(text)
                            + ", which is not a finite number. Write digits, as in 1200 or 12.5.",
                    line);
            return Double.NaN;
        }
        return numeral.open() ? settle(numeral, text, line) : numeral.value();
    }

    private double settle(Numeral numeral, String text, int line) {
        if (largestAsThousands == 0) {
            weigh(numeral);
            all.get().flatMap(each -> Stream.ofNullable(Numeral.of(each))).forEach(this::weigh);
        }
        boolean point = numeral.mark() == '.';
        boolean usual = point != (separator == Separator.SEMICOLON);
        // The clues disagree: travellers are mostly whole, which suggests thousands, but the file's separator suggests
        // decimals.
        boolean torn = shown.isEmpty() && usual && !coordinate && separator != Separator.COMMA;
        if (torn || shown.size() > 1) {
            errors.accept(
                    Phrases.quote(text) + " is ambiguous: the mark may be decimal or separate thousands. Write "
                            + MapWriter.plain(numeral.thousands()) + ", or " + text + "0 for decimals.",
                    line);
            return Double.NaN;
        }
        boolean decimal = shown.isEmpty()
                ? usual || (coordinate && largestAsThousands >= FAR_OUT_KM)
                : shown.contains(numeral.mark());
        boolean beyondDoubt = shown.isEmpty() ? coordinate && usual : decimal || !point;
        double taken = decimal ? numeral.value() : numeral.thousands();
        if (!beyondDoubt && explained.add(numeral.mark())) {
            warnings.accept(
                    Phrases.quote(text) + " was read as " + MapWriter.plain(taken) + ", taking the "
                            + (point ? "point" : "comma") + (decimal ? " as decimal" : " to separate thousands")
                            + ", here and below. If you meant "
                            + MapWriter.plain(decimal ? numeral.thousands() : numeral.value()) + ", write that.",
                    line);
        }
        return taken;
    }

    private void weigh(Numeral numeral) {
        if (numeral.open()) {
            largestAsThousands = Math.max(largestAsThousands, Math.abs(numeral.thousands()));
        } else if (numeral.mark() != Numeral.NO_MARK) {
            shown.add(numeral.mark());
        }
    }
}
