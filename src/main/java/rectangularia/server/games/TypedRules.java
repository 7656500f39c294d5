package rectangularia.server.games;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;

/**
 * The rule options of a form, as they were typed. A controller gets them by declaring a parameter of this type, so a new
 * {@link RuleOption} needs no new field.
 */
public record TypedRules(Map<RuleOption, String> typed) {
    public static final TypedRules NONE = new TypedRules(Map.of());

    /** @param field gives what was sent under a name, or null */
    static TypedRules read(Function<String, @Nullable String> field) {
        Map<RuleOption, String> typed = new EnumMap<>(RuleOption.class);
        for (RuleOption option : RuleOption.ALL) {
            String text = field.apply(option.key());
            if (text != null) {
                typed.put(option, text);
            }
        }
        return new TypedRules(typed);
    }

    /**
     * The closest that a form can express. It has no field for the bid limit, and a fixed time bank becomes the usual
     * bank per link.
     */
    public static TypedRules of(Rules rules) {
        Rules near = rules.gameSeconds() > 0 && rules.get(RuleOption.LINK_SECONDS) == 0
                ? rules.withLinkSeconds(Rules.CLASSROOM.get(RuleOption.LINK_SECONDS))
                : rules;
        Map<RuleOption, String> typed = new LinkedHashMap<>();
        RuleFields.ADVANCED.forEach(option -> typed.put(option, option.range().text(near.get(option))));
        typed.put(RuleOption.BRISK_AFTER, rules.briskAfter() == 0 ? "0" : "");
        return new TypedRules(typed);
    }

    public TypedRules without(RuleOption option) {
        Map<RuleOption, String> rest = new LinkedHashMap<>(typed);
        rest.remove(option);
        return new TypedRules(rest);
    }

    /** An empty field means the default. */
    public Rules rules() {
        Map<RuleOption, Double> given = new EnumMap<>(RuleOption.class);
        typed.forEach((option, text) -> {
            if (!text.isBlank()) {
                given.put(option, option.parse(text));
            }
        });
        return Rules.of(given);
    }
}
