package rectangularia.debrief;

import org.jspecify.annotations.Nullable;

/** What a card can say of a player. In a sentence, {own} is its figure and {rest} that of the other players. */
enum Habit {
    OVERPAYS(
            Measure.OVER_EARNINGS,
            true,
            "Pays dearly",
            "It pays {own} for each ₤100 that its links go on to earn, and a typical rival {rest}."),
    FINDS_BARGAINS(
            Measure.OVER_EARNINGS,
            false,
            "Finds bargains",
            "It pays {own} for each ₤100 that its links go on to earn, and a typical rival {rest}."),
    GOES_FAR_ABOVE_MINIMUM(
            Measure.OVER_MINIMUM,
            true,
            "Pays more over the minimum",
            "It pays {own} the minimum bid, and a typical rival {rest}."),
    STAYS_NEAR_MINIMUM(
            Measure.OVER_MINIMUM,
            false,
            "Pays less over the minimum",
            "It pays {own} the minimum bid, and a typical rival {rest}."),
    BUYS_MUCH(Measure.LINKS, true, "Buys much", "It ends with {own} of the links, and the average rival with {rest}."),
    BUYS_LITTLE(
            Measure.LINKS, false, "Buys little", "It ends with {own} of the links, and the average rival with {rest}."),
    SPENDS_FREELY(
            Measure.BUDGET,
            true,
            "Spends freely",
            "It spends {own} of its budget, and the average rival {rest}.{when}"),
    KEEPS_ITS_MONEY(
            Measure.BUDGET,
            false,
            "Keeps its money",
            "It spends {own} of its budget, and the average rival {rest}.{when}"),
    BUYS_LATE(
            Measure.TIMING,
            true,
            "Buys late",
            "It has half of its lots once {own} of the auctions are over, and a typical rival at {rest}."),
    BUYS_EARLY(
            Measure.TIMING,
            false,
            "Buys early",
            "It has half of its lots once {own} of the auctions are over, and a typical rival at {rest}."),
    BUYS_PAIRS(Measure.PAIRS, true, "Buys pairs", "Of its lots, {own} are pairs, against {rest} for a typical rival."),
    BUYS_SINGLES(
            Measure.PAIRS,
            false,
            "Buys single links",
            "Of its lots, {own} are pairs, against {rest} for a typical rival."),
    JOINS(
            Measure.JOINED,
            true,
            "Builds a network",
            "Of its new lots, {own} touch a link that it has, against {rest} for a typical rival."),
    SCATTERS(
            Measure.JOINED,
            false,
            "Scatters its links",
            "Of its new lots, {own} touch a link that it has, against {rest} for a typical rival."),
    JUMPS(Measure.RAISE, true, "Raises in jumps", "To take the lead it adds {own}, where a typical rival adds {rest}."),
    CREEPS(Measure.RAISE, false, "Creeps up", "To take the lead it adds {own}, where a typical rival adds {rest}."),
    DRIVES_UP(
            Measure.DRIVES_UP,
            true,
            "Drives prices up",
            "In {own} of all sales it is the last to give up and leaves the lot to another, against {rest} for the average rival."),
    BLOCKS(
            Measure.BLOCKS,
            true,
            "Blocks",
            "Of its lots, {own} cut a rival’s line and lose money, against {rest} for a typical rival."),
    BIDS_LOW(
            Measure.LOW_BIDS,
            true,
            "Bids below the lead",
            "Of its bids, {own} stay below the leading price, against {rest} for a typical rival.");

    final Measure measure;
    final boolean high;
    final String title;
    final String sentence;

    Habit(Measure measure, boolean high, String title, String sentence) {
        this.measure = measure;
        this.high = high;
        this.title = title;
        this.sentence = sentence;
    }

    /** The measure that must also stand out, on the same side. */
    @Nullable
    Measure alsoNeeds() {
        return switch (measure) {
            case JOINED -> Measure.JOINED_BEYOND_CHANCE;
            case BLOCKS -> Measure.CUTS;
            default -> null;
        };
    }
}
