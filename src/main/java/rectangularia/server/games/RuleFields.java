package rectangularia.server.games;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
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
    /** The last has a choice of its own. */
    private static final Set<RuleOption> NOT_ADVANCED =
            Set.of(RuleOption.BID_LIMIT, RuleOption.GAME_SECONDS, RuleOption.BRISK_AFTER);

    public record Field(RuleOption option, String value) {}

    /** What was typed, and what a server proposes for the rest. */
    public static RuleFields shownFor(MultiValueMap<String, String> form) {
        MultiValueMap<String, String> proposed = fieldsOf(Rules.CLASSROOM);
        Function<RuleOption, String> value = option ->
                Objects.requireNonNull((form.containsKey(option.key()) ? form : proposed).getFirst(option.key()));
        return new RuleFields(
                value.apply(RuleOption.BRISK_AFTER).equals("0"),
                RuleOption.ALL.stream()
                        .filter(option -> !NOT_ADVANCED.contains(option))
                        .map(option -> new Field(option, value.apply(option)))
                        .toList(),
                Rules.DEFAULT.withLinkSeconds(1).warning().orElseThrow());
    }

    /** As near as a form can come: it has no bid limit, and a flat bank becomes the usual one for each link. */
    public static MultiValueMap<String, String> fieldsOf(Rules rules) {
        Rules near = rules.gameSeconds() > 0 && rules.get(RuleOption.LINK_SECONDS) == 0
                ? rules.withLinkSeconds(Rules.CLASSROOM.get(RuleOption.LINK_SECONDS))
                : rules;
        MultiValueMap<String, String> form = new LinkedMultiValueMap<>();
        RuleOption.ALL.stream()
                .filter(option -> !NOT_ADVANCED.contains(option))
                .forEach(option -> form.set(option.key(), option.range().text(near.get(option))));
        form.set(RuleOption.BRISK_AFTER.key(), rules.briskAfter() == 0 ? "0" : "");
        return form;
    }

    public static Rules rules(MultiValueMap<String, String> form) {
        Map<RuleOption, Double> given = new EnumMap<>(RuleOption.class);
        for (RuleOption option : RuleOption.ALL) {
            String typed = form.getFirst(option.key());
            if (typed != null && !typed.isBlank()) {
                given.put(option, option.parse(typed));
            }
        }
        return Rules.of(given);
    }

    /** For the editor and comparisons, which offer only the choice of auction. */
    public static Rules forPractice(boolean brisk) {
        return brisk ? Rules.CLASSROOM : Rules.DEFAULT;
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
