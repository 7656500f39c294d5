package rectangularia.auction;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The sum that, doubled, is shared out as the companies' budgets. */
public enum BudgetRule {
    /** All fares on the network, over the years of the game. */
    @JsonProperty("network")
    NETWORK,

    /** All minimum bids, as in the 2018 simulator. */
    @JsonProperty("direct")
    DIRECT
}
