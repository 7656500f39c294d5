package rectangularia.server.records;

import java.util.List;
import java.util.stream.IntStream;
import rectangularia.auction.Event;
import rectangularia.support.Json;

/** Removes some bots' notes and error texts from a record, which remains valid. Other lines are left byte for byte. */
public record Redaction(List<Stretch> withheld) {
    public static final Redaction NONE = new Redaction(List.of());

    private static final String WITHHELD = "(withheld)";

    /** Quotes inside a JSON string are escaped, so no text can pass for either of these. */
    private static final String NOTE_FIELD = "\"note\":";

    private static final String DETAIL_FIELD = "\"detail\":";

    /** The prefix with which the bot host quotes a bot that failed before its first turn. */
    private static final String QUOTE_WHILE_GETTING_READY = "while getting ready: ";

    /** A company's turns from event {@code from} up to {@code to}. */
    public record Stretch(int company, int from, int to) {}

    public boolean withholdsAny() {
        return !withheld.isEmpty();
    }

    public Summary summary(Summary summary) {
        return new Summary(
                summary.auctions(),
                summary.fouls().stream()
                        .map(each -> new Summary.FoulAt(each.at(), foul(each.at(), each.foul())))
                        .toList());
    }

    /** @param first the number of the first line's event */
    List<String> lines(int first, List<String> lines) {
        if (!withholdsAny()) {
            return lines;
        }
        return IntStream.range(0, lines.size())
                .mapToObj(place -> line(first + place, lines.get(place)))
                .toList();
    }

    /**
     * @param before the number of the event that follows the bids. They belong to one auction, and a branch never
     *     splits an auction, so one event number decides for them all
     */
    String bidsSoFar(int before, String json) {
        if (!withholdsAny() || !json.contains(NOTE_FIELD)) {
            return json;
        }
        BidsSoFar soFar = Json.read(json, BidsSoFar.class);
        Event.Bid leader = soFar.leader();
        return Json.write(new BidsSoFar(
                soFar.bids(),
                soFar.highest().stream().map(bid -> bid(before - 1, bid)).toList(),
                leader == null ? null : bid(before - 1, leader)));
    }

    private String line(int at, String line) {
        if (at == 0 || !(line.contains(NOTE_FIELD) || line.contains(DETAIL_FIELD))) {
            return line;
        }
        Event event = Json.read(line, Event.class);
        Event shown = event instanceof Event.Bid bid
                ? bid(at, bid)
                : event instanceof Event.Foul foul ? foul(at, foul) : event;
        return shown.equals(event) ? line : Json.write(shown);
    }

    private Event.Bid bid(int at, Event.Bid bid) {
        return covers(at, bid.company())
                ? new Event.Bid(bid.company(), bid.lot(), bid.amount(), null, bid.offered())
                : bid;
    }

    private Event.Foul foul(int at, Event.Foul foul) {
        return quotesTheBot(foul) && covers(at, foul.company())
                ? new Event.Foul(foul.company(), foul.reason(), foul.out(), WITHHELD)
                : foul;
    }

    private static boolean quotesTheBot(Event.Foul foul) {
        return switch (foul.reason()) {
            case ERROR, BAD_REPLY -> true;
            case GONE -> foul.detail().startsWith(QUOTE_WHILE_GETTING_READY);
            case ILLEGAL_BID, TIME -> false;
        };
    }

    private boolean covers(int at, int company) {
        return withheld.stream().anyMatch(each -> each.company == company && each.from <= at && at < each.to);
    }
}
