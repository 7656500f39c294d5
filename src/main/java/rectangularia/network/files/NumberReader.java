package rectangularia.network.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.network.files.Findings.Spot;

/** Reads the numbers of one file, and settles what 1,200 and 1.200 mean in it. docs/maps.md has the table. */
public final class NumberReader {
    /** If reading its mark as a thousands separator makes a coordinate this large, the mark is read as decimal. */
    private static final double FAR_OUT_KM = 2_000;

    private final Separator separator;
    private final boolean coordinate;
    private final Supplier<Stream<List<String>>> all;

    private final Set<Character> shown = new HashSet<>();
    private final Set<Character> explained = new HashSet<>();
    private double largestAsThousands;

    /** @param all the numbers of each row, which are read only if one needs it */
    public NumberReader(Separator separator, boolean coordinate, Supplier<Stream<List<String>>> all) {
        this.separator = separator;
        this.coordinate = coordinate;
        this.all = all;
    }

    /** NaN if the text is no usable number, which is then reported. */
    public double read(String text, String what, Spot at) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            at.error(what + " is " + Phrases.quote(text)
                    + ", which is not a finite number. Write digits, as in 1200 or 12.5.");
            return Double.NaN;
        }
        return numeral.open() ? settle(numeral, text, at) : numeral.value();
    }

    /** NaN if the text is no possible number of such people, which is then reported. */
    public double people(String text, String who, Spot at) {
        double travellers = read(text, "the number of " + who, at);
        if (travellers < 0) {
            at.error(Phrases.quote(text) + " is a negative number of " + who + ". Write 0 or more.");
        } else if (travellers > MapLimits.MAX_TRAVELLERS) {
            at.error(Phrases.quote(text) + " " + who + " are more than the limit of 10^15. Scale down.");
        } else {
            return travellers;
        }
        return Double.NaN;
    }

    private double settle(Numeral numeral, String text, Spot at) {
        if (largestAsThousands == 0) {
            weigh(numeral);
            all.get().forEach(row -> row.forEach(each -> weigh(Numeral.of(each))));
        }
        boolean point = numeral.mark() == '.';
        boolean usual = point != (separator == Separator.SEMICOLON);
        // The clues disagree: travellers are mostly whole, which suggests thousands, but the file's separator suggests
        // decimals.
        boolean torn = shown.isEmpty() && usual && !coordinate && separator != Separator.COMMA;
        if (torn || shown.size() > 1) {
            at.error(Phrases.quote(text) + " is ambiguous: the mark may be decimal or separate thousands. Write "
                    + MapWriter.plain(numeral.thousands()) + ", or " + text + "0 for decimals.");
            return Double.NaN;
        }
        boolean decimal = shown.isEmpty()
                ? usual || (coordinate && largestAsThousands >= FAR_OUT_KM)
                : shown.contains(numeral.mark());
        boolean beyondDoubt = shown.isEmpty() ? coordinate && usual : decimal || !point;
        double taken = decimal ? numeral.value() : numeral.thousands();
        if (!beyondDoubt && explained.add(numeral.mark())) {
            at.warn(Phrases.quote(text) + " was read as " + MapWriter.plain(taken) + ", taking the "
                    + (point ? "point" : "comma") + (decimal ? " as decimal" : " to separate thousands")
                    + ", here and below. If you meant "
                    + MapWriter.plain(decimal ? numeral.thousands() : numeral.value()) + ", write that.");
        }
        return taken;
    }

    private void weigh(@Nullable Numeral numeral) {
        if (numeral != null && numeral.open()) {
            largestAsThousands = Math.max(largestAsThousands, Math.abs(numeral.thousands()));
        } else if (numeral != null && numeral.mark() != Numeral.NO_MARK) {
            shown.add(numeral.mark());
        }
    }
}
