package rectangularia.auction;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.revenue.RevenueModel;
import rectangularia.support.BadInputException;

/**
 * The options of a game.
 *
 * @param switchPenalty the km that a change of company adds to a route's cost
 * @param increment the least by which a bid must top the highest on its lot
 * @param years how many years of revenue count, in profits, minimum bids and budgets alike
 * @param maxBidsPerAuction the bid at which an auction closes as it stands; 0 for no limit
 * @param turnSeconds CPU time for a turn; 0 for no limit
 * @param readySeconds CPU time to get ready; 0 for no limit
 * @param gameSeconds the time bank: CPU time for all of a bot's turns together; 0 for none
 */
public record Rules(
        double switchPenalty,
        long increment,
        int years,
        BudgetRule budget,
        int maxBidsPerAuction,
        double turnSeconds,
        double readySeconds,
        // Left out when it is 0, so that a game with no bank keeps the record that it always had.
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) double gameSeconds) {

    public static final Rules DEFAULT = new Rules(200, 10_000, 10, BudgetRule.NETWORK, 100_000, 1, 60, 0);

    public Rules {
        RevenueModel.checkSwitchPenalty(switchPenalty);
        require(increment >= 1 && increment <= 1_000_000_000_000_000L, "The increment must be from 1 to 10^15 lira.");
        // Fifty years keep the largest map's budget exact in a double.
        require(years >= 1 && years <= 50, "The years must be from 1 to 50.");
        require(maxBidsPerAuction >= 0, "The bid limit must be positive, or 0 for none.");
        require(
                turnSeconds >= 0 && turnSeconds <= 86_400,
                "The time for a turn must be from 0 (no limit) to 86,400 s.");
        require(
                readySeconds >= 0 && readySeconds <= 86_400,
                "The time to get ready must be from 0 (no limit) to 86,400 s.");
        require(gameSeconds >= 0 && gameSeconds <= 86_400, "The time bank must be from 0 (none) to 86,400 s.");
    }

    /** Rules in which each option that is null has its default. */
    @JsonCreator
    public static Rules of(
            @JsonProperty("switchPenalty") @Nullable Double switchPenalty,
            @JsonProperty("increment") @Nullable Long increment,
            @JsonProperty("years") @Nullable Integer years,
            @JsonProperty("budget") @Nullable BudgetRule budget,
            @JsonProperty("maxBidsPerAuction") @Nullable Integer maxBidsPerAuction,
            @JsonProperty("turnSeconds") @Nullable Double turnSeconds,
            @JsonProperty("readySeconds") @Nullable Double readySeconds,
            @JsonProperty("gameSeconds") @Nullable Double gameSeconds) {
        return new Rules(
                Objects.requireNonNullElse(switchPenalty, DEFAULT.switchPenalty),
                Objects.requireNonNullElse(increment, DEFAULT.increment),
                Objects.requireNonNullElse(years, DEFAULT.years),
                Objects.requireNonNullElse(budget, DEFAULT.budget),
                Objects.requireNonNullElse(maxBidsPerAuction, DEFAULT.maxBidsPerAuction),
                Objects.requireNonNullElse(turnSeconds, DEFAULT.turnSeconds),
                Objects.requireNonNullElse(readySeconds, DEFAULT.readySeconds),
                Objects.requireNonNullElse(gameSeconds, DEFAULT.gameSeconds));
    }

    public Rules withBudget(BudgetRule rule) {
        return new Rules(
                switchPenalty, increment, years, rule, maxBidsPerAuction, turnSeconds, readySeconds, gameSeconds);
    }

    public Rules withMaxBidsPerAuction(int limit) {
        return new Rules(switchPenalty, increment, years, budget, limit, turnSeconds, readySeconds, gameSeconds);
    }

    public Rules withTimeLimits(double turn, double ready) {
        return new Rules(switchPenalty, increment, years, budget, maxBidsPerAuction, turn, ready, gameSeconds);
    }

    public Rules withGameSeconds(double bank) {
        return new Rules(switchPenalty, increment, years, budget, maxBidsPerAuction, turnSeconds, readySeconds, bank);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new BadInputException(rule);
        }
    }
}
