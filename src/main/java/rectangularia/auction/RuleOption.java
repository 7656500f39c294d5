package rectangularia.auction;

import static rectangularia.auction.OptionRange.choice;
import static rectangularia.auction.OptionRange.decimal;
import static rectangularia.auction.OptionRange.whole;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rectangularia.support.BadInputException;

/**
 * The one table of a game's options. The flags, the forms' fields, the summary, the JSON and what a Java bot's process
 * is sent all follow from it. Each row has a name in JSON and forms, flags, the value when it is left out, a range, and
 * its words: a label, a line of help, and its phrase in a summary.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum RuleOption {
    SWITCH_PENALTY(
            "switchPenalty",
            "--switch-penalty",
            200,
            decimal(0.001, 10_000, "km").or(0, "no switch penalty"),
            new Words("Switch penalty", "What a change of company costs a traveller, in km.", "switch penalty %s km")),
    INCREMENT(
            "increment",
            "--increment",
            10_000,
            whole(1, 1e15, "lira"),
            new Words("Increment", "The least raise, in lira.", "increment ₤%s")),
    // Fifty years keep the largest map's budget exact in a double.
    YEARS(
            "years",
            "--years",
            10,
            whole(1, 50, "years"),
            new Words("Years", "How many years of revenue count.", "%s-year revenue")),
    BUDGET(
            "budget",
            "--budget",
            0,
            choice("network", "direct"),
            new Words("Budget", "From the fares of the whole network, or direct ones as in 2018.", "%s budget")),
    BID_LIMIT(
            "maxBidsPerAuction",
            "--max-bids",
            0,
            whole(1, Integer.MAX_VALUE, "bids").or(0, ""),
            new Words(
                    "Bid limit",
                    "For old scripts: the bid that closes an auction unanswered; 0 for no end.",
                    "%s bids an auction")),
    TURN_SECONDS(
            "turnSeconds",
            "--time -t",
            1,
            decimal(0, 86_400, "seconds").or(0, "no limit for a turn"),
            new Words("Time for a turn", "CPU seconds for a turn; 0 for no limit.", "%s s for a turn")),
    READY_SECONDS(
            "readySeconds",
            "--ready-time",
            60,
            decimal(0, 86_400, "seconds").or(0, "no limit to get ready"),
            new Words("Time to get ready", "CPU seconds to get ready; 0 for no limit.", "%s s to get ready")),
    GAME_SECONDS(
            "gameSeconds",
            "--game-time",
            0,
            decimal(0, 10_000_000, "seconds").or(0, ""),
            new Words("Time bank", "Seconds in each bot's time bank, whatever the map.", "a time bank of %s s")),
    LINK_SECONDS(
            "linkSeconds",
            "--link-time",
            0,
            decimal(0, 600, "seconds").or(0, ""),
            new Words(
                    "Time bank per link",
                    "Seconds in each bot's time bank for each link of the map; 0 for none.",
                    "a time bank of %s s a link")),
    BRISK_AFTER(
            "briskAfter",
            "--brisk-after",
            Double.POSITIVE_INFINITY,
            whole(1, Integer.MAX_VALUE, "bids")
                    .or(0, "brisk auctions")
                    .or(Double.POSITIVE_INFINITY, "original auctions"),
            new Words(
                    "Number of bids before an auction turns brisk",
                    "Bids after which an auction is brisk: 0 for a class, and 100,000 unless --max-bids is given.",
                    "original auctions, brisk after %s bids"));

    public static final List<RuleOption> ALL = List.of(values());

    private record Words(String label, String help, String phrase) {}

    private final String key;
    private final String flags;
    private final double usual;
    private final OptionRange range;
    private final Words words;

    RuleOption(String key, String flags, double usual, OptionRange range, Words words) {
        this.key = key;
        this.flags = flags;
        this.usual = usual;
        this.range = range;
        this.words = words;
    }

    public static Optional<RuleOption> withKey(String key) {
        return ALL.stream().filter(option -> option.key.equals(key)).findFirst();
    }

    /** Its name in JSON and in forms. */
    public String key() {
        return key;
    }

    public String[] flags() {
        return flags.split(" ", -1);
    }

    /** Its value in rules that do not name it. */
    public double usual() {
        return usual;
    }

    public OptionRange range() {
        return range;
    }

    public String label() {
        return words.label();
    }

    public String help() {
        return words.help();
    }

    /** Empty if the value is not worth a mention. */
    String phrase(double value) {
        return range.phraseOfSpecial(value).orElseGet(() -> words.phrase().replace("%s", range.readable(value)));
    }

    /**
     * Whether the option goes into JSON. Those that the first records had always do; a later one only if it is not at
     * its default.
     */
    boolean isWritten(double value) {
        return compareTo(READY_SECONDS) <= 0 || value != usual;
    }

    /** @throws BadInputException if what was typed is no value of this option */
    public double parse(String typed) {
        double value = range.parse(typed.strip());
        if (!range.contains(value)) {
            throw refusal("\"" + typed + "\"");
        }
        return value;
    }

    double check(double value) {
        if (!range.contains(value)) {
            throw refusal(range.readable(value));
        }
        // Negative zero would make equal rules differ.
        return value + 0.0;
    }

    private BadInputException refusal(String given) {
        return new BadInputException(
                "The " + label().toLowerCase(Locale.ROOT) + " must be " + range.inWords() + ", not " + given + ".");
    }
}
