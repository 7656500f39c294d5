package rectangularia.auction;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options of a game. */
@JsonSerialize(using = RulesJson.RulesWriter.class)
@JsonDeserialize(using = RulesJson.RulesReader.class)
@SuppressWarnings("EnumOrdinal")
public final class Rules {
    private static final int USUAL_BRISK_AFTER = 100_000;

    /** The original auction, which turns brisk only after 100,000 bids, and no time bank. */
    public static final Rules DEFAULT = of(Map.of());

    /** What a server proposes: brisk auctions, and a time bank that grows with the map. */
    public static final Rules CLASSROOM = DEFAULT.withBriskAfter(0).withLinkSeconds(5);

    private final double[] values;

    private Rules(double[] values) {
        this.values = values;
    }

    /**
     * Rules with these options, and defaults for the rest. Rules that give a bid limit but no {@code briskAfter}, as
     * all older records do, are never brisk.
     */
    public static Rules of(Map<RuleOption, Double> given) {
        double[] values = new double[RuleOption.ALL.size()];
        for (RuleOption option : RuleOption.ALL) {
            values[option.ordinal()] = option.check(given.getOrDefault(option, option.usual()));
        }
        if (!given.containsKey(RuleOption.BID_LIMIT) && !given.containsKey(RuleOption.BRISK_AFTER)) {
            values[RuleOption.BRISK_AFTER.ordinal()] = USUAL_BRISK_AFTER;
        }
        return new Rules(values);
    }

    /** The km that a change of company adds to a route's cost. */
    public double switchPenalty() {
        return get(RuleOption.SWITCH_PENALTY);
    }

    /** The least by which a bid must top the highest on its lot. */
    public long increment() {
        return (long) get(RuleOption.INCREMENT);
    }

    /** How many years of revenue count, in profits, minimum bids and budgets alike. */
    public int years() {
        return (int) get(RuleOption.YEARS);
    }

    /** Which sum the budgets are worked out from. */
    public BudgetRule budget() {
        return BudgetRule.values()[(int) get(RuleOption.BUDGET)];
    }

    /**
     * The number of bids after which an auction closes at once. It is 0, for no limit, unless an old script sets it.
     */
    public int maxBidsPerAuction() {
        return (int) get(RuleOption.BID_LIMIT);
    }

    /** CPU seconds for a turn; 0 for no limit. */
    public double turnSeconds() {
        return get(RuleOption.TURN_SECONDS);
    }

    /** CPU seconds to get ready; 0 for no limit. */
    public double readySeconds() {
        return get(RuleOption.READY_SECONDS);
    }

    /** The time bank for all of a bot's turns together; 0 for none. In a game, it includes the time for each link. */
    public double gameSeconds() {
        return get(RuleOption.GAME_SECONDS);
    }

    /** How many bids an auction has had when it turns brisk; infinite for never. See {@link GameView#isBrisk}. */
    public double briskAfter() {
        return get(RuleOption.BRISK_AFTER);
    }

    public double get(RuleOption option) {
        return values[option.ordinal()];
    }

    public boolean hasBank() {
        return gameSeconds() > 0 || get(RuleOption.LINK_SECONDS) > 0;
    }

    public Rules with(RuleOption option, double value) {
        double[] changed = values.clone();
        changed[option.ordinal()] = option.check(value);
        return new Rules(changed);
    }

    public Rules withBudget(BudgetRule rule) {
        return with(RuleOption.BUDGET, rule.ordinal());
    }

    /** The original auction, never brisk, which closes at this bid. */
    public Rules withMaxBidsPerAuction(int limit) {
        return with(RuleOption.BID_LIMIT, limit).with(RuleOption.BRISK_AFTER, Double.POSITIVE_INFINITY);
    }

    /** Auctions with no bid limit, which turn brisk after so many bids. */
    public Rules withBriskAfter(int bids) {
        return with(RuleOption.BID_LIMIT, 0).with(RuleOption.BRISK_AFTER, bids);
    }

    public Rules withTimeLimits(double turn, double ready) {
        return with(RuleOption.TURN_SECONDS, turn).with(RuleOption.READY_SECONDS, ready);
    }

    public Rules withGameSeconds(double bank) {
        return with(RuleOption.GAME_SECONDS, bank);
    }

    public Rules withLinkSeconds(double seconds) {
        return with(RuleOption.LINK_SECONDS, seconds);
    }

    /** The rules of one game on a map of so many links, in which {@link #gameSeconds} is the whole bank. */
    public Rules forLinks(int links) {
        double each = get(RuleOption.LINK_SECONDS);
        if (each == 0) {
            return this;
        }
        // In decimals, so that three links of 0.1 s make 0.3 s.
        double bank = BigDecimal.valueOf(each)
                .multiply(BigDecimal.valueOf(links))
                .add(BigDecimal.valueOf(gameSeconds()))
                .doubleValue();
        return withLinkSeconds(0)
                .withGameSeconds(Math.min(bank, RuleOption.GAME_SECONDS.range().most()));
    }

    /** A phrase for each option that has an effect. */
    public List<String> summary() {
        return RuleOption.ALL.stream()
                .map(option -> option.phrase(get(option)))
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    /** A warning, if these rules let a bot win by abusing a limit rather than by bidding well. */
    public Optional<String> warning() {
        if (maxBidsPerAuction() > 0) {
            return Optional.of("With a bid limit, a bot can pad an auction and make its last bid unanswered.");
        }
        return hasBank() && briskAfter() > 0
                ? Optional.of("In the original auction, rivals can empty a bot's time bank with bids that cannot win.")
                : Optional.empty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rules rules && Arrays.equals(values, rules.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return String.join(", ", summary());
    }
}
