package rectangularia.cli;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;

/** A flag for each of a game's options. */
final class RuleOptions {
    private final Map<RuleOption, OptionSpec> flags = new EnumMap<>(RuleOption.class);

    @Spec
    void addFlags(CommandSpec command) {
        for (RuleOption option : RuleOption.ALL) {
            OptionSpec flag = OptionSpec.builder(option.flags())
                    .type(String.class)
                    .paramLabel(option.range().unit().toUpperCase(Locale.ROOT))
                    .description(description(option).replace("%", "%%"))
                    .build();
            flags.put(option, flag);
            command.addOption(flag);
        }
    }

    private static String description(RuleOption option) {
        double usual = option.usual();
        if (option.range().isChoice()) {
            return option.help() + " One of " + String.join(", ", option.range().choices()) + ". Default: "
                    + option.range().text(usual) + ".";
        }
        return usual == 0 || Double.isInfinite(usual)
                ? option.help()
                : option.help() + " Default: " + option.range().text(usual) + ".";
    }

    Rules rules() {
        Map<RuleOption, Double> given = new EnumMap<>(RuleOption.class);
        flags.forEach((option, flag) -> {
            String typed = flag.getValue();
            if (typed != null) {
                given.put(option, option.parse(typed));
            }
        });
        return Rules.of(given);
    }

    /** The same, with a warning if they are open to abuse. */
    Rules rules(Output output) {
        Rules rules = rules();
        rules.warning().ifPresent(warning -> output.note("warning: " + warning + " Use --brisk-after 0 instead."));
        return rules;
    }
}
