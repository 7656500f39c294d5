package rectangularia.server.games;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import rectangularia.auction.BudgetRule;
import rectangularia.auction.Rules;
import rectangularia.support.BadInputException;
import rectangularia.support.Seeds;

/** Reads the seed and the rule options that the forms for games and tournaments share. Empty means the default. */
public final class RuleFields {
    private RuleFields() {}

    public static Rules rules(MultiValueMap<String, String> form) {
        return Rules.of(
                number(form, "switchPenalty", "The switch penalty", BigDecimal::doubleValue),
                number(form, "increment", "The increment", BigDecimal::longValueExact),
                number(form, "years", "The years", BigDecimal::intValueExact),
                "direct".equals(form.getFirst("budget")) ? BudgetRule.DIRECT : BudgetRule.NETWORK,
                number(form, "maxBidsPerAuction", "The bid limit", BigDecimal::intValueExact),
                number(form, "turnSeconds", "The time for a turn", BigDecimal::doubleValue),
                number(form, "readySeconds", "The time to get ready", BigDecimal::doubleValue),
                number(form, "gameSeconds", "The time bank", BigDecimal::doubleValue));
    }

    public static long seed(MultiValueMap<String, String> form) {
        Long seed = number(form, "seed", "The seed", BigDecimal::longValueExact);
        return seed == null ? Seeds.fresh() : seed;
    }

    public static <T> @Nullable T number(
            MultiValueMap<String, String> form, String field, String label, Function<BigDecimal, T> convert) {
        String text = form.getFirst(field);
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
