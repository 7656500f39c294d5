package rectangularia.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/** Something that happened in a game. A game is its list of events, and {@link Bot#observe} receives them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Event.Start.class, name = "start"),
    @JsonSubTypes.Type(value = Event.Auction.class, name = "auction"),
    @JsonSubTypes.Type(value = Event.Bid.class, name = "bid"),
    @JsonSubTypes.Type(value = Event.Pass.class, name = "pass"),
    @JsonSubTypes.Type(value = Event.Foul.class, name = "foul"),
    @JsonSubTypes.Type(value = Event.Award.class, name = "award"),
    @JsonSubTypes.Type(value = Event.End.class, name = "end")
})
public sealed interface Event {

    /** All that is fixed before the bidding. A company's number is its index in {@code companies}. */
    @JsonPropertyOrder({"format", "seed", "companies", "budget", "rules", "minimumBids", "map"})
    record Start(
            int format,
            long seed,
            List<String> companies,
            long budget,
            Rules rules,
            List<Long> minimumBids,
            RailMap map)
            implements Event {

        public static final int FORMAT = 1;
        public static final int MIN_COMPANIES = 2;
        public static final int MAX_COMPANIES = 16;

        public Start {
            companies = List.copyOf(companies);
            minimumBids = List.copyOf(minimumBids);
            Objects.requireNonNull(rules);
            Objects.requireNonNull(map);
        }

        public static Start of(RailMap map, Rules rules, long seed, List<String> companies) {
            checkCompanyCount(companies.size());
            long budget = Prices.budget(map, rules, companies.size());
            Rules played = rules.forLinks(map.links().size());
            return new Start(FORMAT, seed, companies, budget, played, Prices.minimumBids(map, rules), map);
        }

        /** @throws BadInputException if a game cannot have so many, or so few */
        public static void checkCompanyCount(int companies) {
            if (companies < MIN_COMPANIES || companies > MAX_COMPANIES) {
                throw new BadInputException(
                        "A game takes " + MIN_COMPANIES + " to " + MAX_COMPANIES + " players, not " + companies + ".");
            }
        }

        Start withSeed(long other) {
            return new Start(format, other, companies, budget, rules, minimumBids, map);
        }
    }

    /** An auction opens. They are numbered from 1, and {@code order} is the cycle of turns. */
    record Auction(int number, List<Integer> order) implements Event {
        public Auction {
            order = List.copyOf(order);
        }
    }

    /**
     * A company has bid an amount in lira for a lot. Bots always get {@code note} and {@code offered} as null.
     *
     * @param offered the smaller amount that the company named, if the auctioneer raised it
     */
    @JsonPropertyOrder({"company", "links", "amount", "note", "offered"})
    record Bid(
            int company,
            @JsonProperty(value = "links", required = true) Lot lot,
            long amount,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long offered)
            implements Event {

        public Bid {
            Objects.requireNonNull(lot);
        }

        public Bid(int company, Lot lot, long amount, @Nullable String note) {
            this(company, lot, amount, note, null);
        }

        /** The bid without its note and offered amount, which are only for spectators. */
        Bid asBotsHearIt() {
            return note == null && offered == null ? this : new Bid(company, lot, amount, null);
        }
    }

    /**
     * A company has passed. It may still bid later in the auction.
     *
     * @param declined the bid that the auctioneer took as this pass, if any; always null for bots
     */
    record Pass(
            int company,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            DeclinedBid declined) implements Event {
        public Pass(int company) {
            this(company, null);
        }

        Pass asBotsHearIt() {
            return declined == null ? this : new Pass(company);
        }
    }

    /**
     * A bid that the auctioneer of a brisk auction took as a pass.
     *
     * @param belowLead true if the company had used up its bids below the leading price; false if its budget was too
     *     small for the bid to be raised
     */
    @JsonPropertyOrder({"links", "amount", "belowLead"})
    record DeclinedBid(
            @JsonProperty(value = "links", required = true) Lot lot, long amount, boolean belowLead) {
        public DeclinedBid {
            Objects.requireNonNull(lot);
        }
    }

    /** A company has broken a rule, and takes no more turns in the auction or the game. Its bids stand. */
    record Foul(int company, Reason reason, Out out, String detail) implements Event {
        public Foul {
            Objects.requireNonNull(reason);
            Objects.requireNonNull(out);
            detail = Objects.requireNonNullElse(detail, "");
        }

        /** The foul without any detail that could quote the bot's output or exception, which rivals must not see. */
        Foul asRivalsHearIt() {
            return reason == Reason.ILLEGAL_BID || reason == Reason.TIME ? this : new Foul(company, reason, out, "");
        }

        public enum Reason {
            ILLEGAL_BID,
            BAD_REPLY,
            ERROR,
            TIME,
            GONE
        }

        /** What the company takes no more turns in. */
        public enum Out {
            @JsonProperty("auction")
            AUCTION,
            @JsonProperty("game")
            GAME
        }
    }

    /** A lot is sold. {@code capped} says that the limit on bids closed the auction. */
    @JsonPropertyOrder({"company", "links", "amount", "capped"})
    record Award(
            int company,
            @JsonProperty(value = "links", required = true) Lot lot,
            long amount,
            boolean capped) implements Event {
        public Award {
            Objects.requireNonNull(lot);
        }
    }

    /**
     * The game is over. There is one result for each company, in the order of their numbers.
     *
     * @param note says so if the staff ended the game early or took a bot out; always null for bots
     */
    record End(
            List<Integer> unsold,
            List<Result> results,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String note)
            implements Event {
        public End(List<Integer> unsold, List<Result> results) {
            this(unsold, results, null);
        }

        public End {
            unsold = List.copyOf(unsold);
            results = List.copyOf(results);
        }
    }
}
