package rectangularia.auction;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import rectangularia.support.Money;

/**
 * The values that a {@link RuleOption} may have. Each is a number, and a choice is its index in the list.
 *
 * @param special values that mean something of their own, each with its phrase for a summary
 */
public record OptionRange(
        double least, double most, boolean isWhole, String unit, List<String> choices, Map<Double, String> special) {
    static OptionRange decimal(double least, double most, String unit) {
        return new OptionRange(least, most, false, unit, List.of(), Map.of());
    }

    static OptionRange whole(double least, double most, String unit) {
        return new OptionRange(least, most, true, unit, List.of(), Map.of());
    }

    static OptionRange choice(String... names) {
        return new OptionRange(0, names.length - 1, true, "rule", List.of(names), Map.of());
    }

    OptionRange or(double value, String phrase) {
        Map<Double, String> more = new HashMap<>(special);
        more.put(value, phrase);
        return new OptionRange(least, most, isWhole, unit, choices, Map.copyOf(more));
    }

    public boolean isChoice() {
        return !choices.isEmpty();
    }

    boolean contains(double value) {
        return special.containsKey(value + 0.0)
                || (value >= least && value <= most && (!isWhole || value == Math.rint(value)));
    }

    Optional<String> phraseOfSpecial(double value) {
        return Optional.ofNullable(special.get(value));
    }

    /** NaN if the text is no value of this kind. */
    double parse(String text) {
        if (isChoice()) {
            return choices.indexOf(text.toLowerCase(Locale.ROOT));
        }
        return text.matches("[-+]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d{1,2})?")
                ? Double.parseDouble(text)
                : Double.NaN;
    }

    /** The value as it would be typed. */
    public String text(double value) {
        if (isChoice() && contains(value)) {
            return choices.get((int) value);
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    String readable(double value) {
        return !isChoice() && value == (double) (long) value ? Money.exact((long) value) : text(value);
    }

    String inWords() {
        if (isChoice()) {
            return String.join(" or ", choices);
        }
        boolean zeroJoins = special.containsKey(0.0) && (least == 0 || (isWhole && least == 1));
        return (special.containsKey(0.0) && !zeroJoins ? "0, or " : "") + (isWhole ? "a whole number" : "a number")
                + " from " + readable(zeroJoins ? 0 : least) + " to " + readable(most);
    }
}
