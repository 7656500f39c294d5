package rectangularia.server.games;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/**
 * The seed and the rule options that the forms for games, tournaments and rounds share. Empty means the default.
 *
 * @param warning what to say while the form has a time bank and the original auction
 */
public record RuleFields(boolean brisk, List<Field> advanced, String warning) {
    /** The options under "advanced". The kind of auction has its own control, and two options have no field. */
    static final List<RuleOption> ADVANCED = RuleOption.ALL.stream()
            .filter(option -> !Set.of(RuleOption.BID_LIMIT, RuleOption.GAME_SECONDS, RuleOption.BRISK_AFTER)
                    .contains(option))
            .toList();

    public record Field(RuleOption option, String value) {}

    /** The typed values, with those of {@link Rules#CLASSROOM} for fields that were not sent. */
    public static RuleFields shownFor(TypedRules form) {
        Map<RuleOption, String> values =
                new EnumMap<>(TypedRules.of(Rules.CLASSROOM).typed());
        values.putAll(form.typed());
        return new RuleFields(
                "0".equals(values.get(RuleOption.BRISK_AFTER)),
                ADVANCED.stream()
                        .map(option -> new Field(option, Objects.requireNonNull(values.get(option))))
                        .toList(),
                Rules.DEFAULT.withLinkSeconds(1).warning().orElseThrow());
    }

    /** For the editor and comparisons, which offer only the choice of auction. */
    public static Rules forPractice(boolean brisk) {
        return brisk ? Rules.CLASSROOM : Rules.DEFAULT;
    }

    public static long seed(@Nullable String typed) {
        Long seed = number(typed, "The seed", BigDecimal::longValueExact);
        return seed == null ? Seeds.fresh() : seed;
    }

    public static <T> @Nullable T number(@Nullable String text, String label, Function<BigDecimal, T> convert) {
        if (text == null || text.isBlank()) {
            return null;
        }
        try {
            // The pattern keeps out exponents, which can make BigDecimal work for hours.
            if (text.strip().matches("-?\\d{0,20}(\\.\\d{1,20})?")) {
                return convert.apply(new BigDecimal(text.strip()));
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadInputException(label + " must be a whole number of ordinary size, not \"" + text + "\".");
        }
        throw new BadInputException(label + " must be a number in plain digits, not \"" + text + "\".");
    }
}
