package rectangularia.hosting.guest;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rectangularia.auction.Event;
import rectangularia.auction.Lot;
import rectangularia.auction.Result;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.network.Link;
import rectangularia.network.RailMap;
import rectangularia.network.Town;
import rectangularia.network.Transit;

/**
 * Events as they travel to a Java bot's process. Both ends are of one release, so they need no JSON, and starting a
 * JSON library would take a new JVM longer than everything else together.
 */
@SuppressWarnings("EnumOrdinal")
public final class EventCodec {
    /** The tag that asks for a move. It is followed by the seconds in the bot's time bank. */
    public static final int TURN = 0;

    /** Follows the past of a game that goes on from a record. The reply says that the bot has heard it. */
    public static final int CATCH_UP = 7;

    /** No game follows this one, so the process need not clean up after it. */
    public static final int LAST_GAME = 99;

    private static final int AUCTION = 1;
    private static final int BID = 2;
    private static final int PASS = 3;
    private static final int FOUL = 4;
    private static final int AWARD = 5;
    private static final int END = 6;
    private static final int NO_MORE = -1;

    private EventCodec() {}

    public static void writeStart(Event.Start start, DataOutput out) throws IOException {
        out.writeLong(start.seed());
        writeList(start.companies(), out, name -> writeText(name, out));
        out.writeLong(start.budget());
        for (RuleOption option : RuleOption.ALL) {
            out.writeDouble(start.rules().get(option));
        }
        writeList(start.minimumBids(), out, out::writeLong);
        writeMap(start.map(), out);
    }

    static Event.Start readStart(DataInput in) throws IOException {
        return new Event.Start(
                Event.Start.FORMAT,
                in.readLong(),
                readList(in, () -> readText(in)),
                in.readLong(),
                readRules(in),
                readList(in, in::readLong),
                readMap(in));
    }

    /** The bot's parameters follow the start event. */
    public static void writeParameters(Map<String, String> values, DataOutput out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, String> each : values.entrySet()) {
            writeText(each.getKey(), out);
            writeText(each.getValue(), out);
        }
    }

    static Map<String, String> readParameters(DataInput in) throws IOException {
        Map<String, String> values = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(readText(in), readText(in));
        }
        return values;
    }

    private static Rules readRules(DataInput in) throws IOException {
        Rules rules = Rules.DEFAULT;
        for (RuleOption option : RuleOption.ALL) {
            rules = rules.with(option, in.readDouble());
        }
        return rules;
    }

    /** Any event after the start. A bid's note is not for bots. */
    public static void write(Event event, DataOutput out) throws IOException {
        if (event instanceof Event.Pass pass) {
            out.writeByte(PASS);
            out.writeByte(pass.company());
        } else if (event instanceof Event.Bid bid) {
            writePurchase(BID, bid.company(), bid.lot(), bid.amount(), out);
        } else if (event instanceof Event.Award award) {
            writePurchase(AWARD, award.company(), award.lot(), award.amount(), out);
            out.writeBoolean(award.capped());
        } else if (event instanceof Event.Auction auction) {
            out.writeByte(AUCTION);
            out.writeInt(auction.number());
            writeList(auction.order(), out, out::writeInt);
        } else if (event instanceof Event.Foul foul) {
            out.write(new byte[] {
                FOUL,
                (byte) foul.company(),
                (byte) foul.reason().ordinal(),
                (byte) foul.out().ordinal()
            });
            writeText(foul.detail(), out);
        } else if (event instanceof Event.End end) {
            out.writeByte(END);
            writeList(end.unsold(), out, out::writeInt);
            writeList(end.results(), out, result -> {
                out.writeByte(result.company());
                out.writeDouble(result.annualRevenue());
                out.writeLong(result.spent());
                out.writeDouble(result.profit());
                out.writeByte(result.rank());
            });
        }
    }

    /** @param tag the event's first byte, which has been read */
    static Event read(int tag, DataInput in) throws IOException {
        return switch (tag) {
            case PASS -> new Event.Pass(in.readByte());
            case BID -> new Event.Bid(in.readByte(), readLot(in), in.readLong(), null);
            case AWARD -> new Event.Award(in.readByte(), readLot(in), in.readLong(), in.readBoolean());
            case AUCTION -> new Event.Auction(in.readInt(), readList(in, in::readInt));
            case FOUL ->
                new Event.Foul(
                        in.readByte(),
                        Event.Foul.Reason.values()[in.readByte()],
                        Event.Foul.Out.values()[in.readByte()],
                        readText(in));
            case END ->
                new Event.End(
                        readList(in, in::readInt),
                        readList(
                                in,
                                () -> new Result(
                                        in.readByte(),
                                        in.readDouble(),
                                        in.readLong(),
                                        in.readDouble(),
                                        in.readByte())));
            default -> throw new IOException("No event starts with " + tag);
        };
    }

    private static void writeMap(RailMap map, DataOutput out) throws IOException {
        writeText(map.name(), out);
        writeList(map.towns(), out, town -> {
            writeText(town.name(), out);
            out.writeDouble(town.x());
            out.writeDouble(town.y());
        });
        writeList(map.links(), out, link -> {
            out.writeShort(link.a());
            out.writeShort(link.b());
        });
        map.transit().forEach((a, b, travellers) -> {
            out.writeShort(a);
            out.writeShort(b);
            out.writeDouble(travellers);
        });
        out.writeShort(NO_MORE);
    }

    private static RailMap readMap(DataInput in) throws IOException {
        String name = readText(in);
        List<Town> towns = readList(in, () -> new Town(readText(in), in.readDouble(), in.readDouble()));
        List<Link> links = readList(in, () -> new Link(in.readShort(), in.readShort()));
        Transit.Draft transit = Transit.builder();
        for (int town = in.readShort(); town != NO_MORE; town = in.readShort()) {
            transit.set(town, in.readShort(), in.readDouble());
        }
        return new RailMap(name, towns, links, transit.build());
    }

    private static void writePurchase(int tag, int company, Lot lot, long amount, DataOutput out) throws IOException {
        out.writeByte(tag);
        out.writeByte(company);
        out.writeInt(lot.first());
        out.writeInt(lot.last());
        out.writeLong(amount);
    }

    private static Lot readLot(DataInput in) throws IOException {
        int first = in.readInt();
        int last = in.readInt();
        return first == last ? Lot.of(first) : Lot.of(first, last);
    }

    private static void writeText(String text, DataOutput out) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    private static String readText(DataInput in) throws IOException {
        char[] text = new char[in.readInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = in.readChar();
        }
        return new String(text);
    }

    private interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private interface ItemReader<T> {
        T read() throws IOException;
    }

    private static <T> void writeList(List<T> items, DataOutput out, ItemWriter<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    private static <T> List<T> readList(DataInput in, ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }
}
