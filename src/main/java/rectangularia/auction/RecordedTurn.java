package rectangularia.auction;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** An event of a record that is a company's turn. The record is only skimmed for it, and is checked as it is relived. */
public record RecordedTurn(IOSupplier<InputStream> record, Event.Start start, int event, int company) {
    /** More than the longest run of events that are no turns, which is when nearly every bot fails to get ready. */
    public static final int NEARBY = Event.Start.MAX_COMPANIES + 4;

    /** @throws BadInputException if the event is no turn, naming the nearest that are */
    public static RecordedTurn find(IOSupplier<InputStream> record, int event) throws IOException {
        Excerpt around = Excerpt.of(record, event);
        if (around.isTurn(event)) {
            return new RecordedTurn(record, around.start, event, Past.moverOf(around.get(event)));
        }
        if (around.events.containsKey(event)) {
            throw new BadInputException(
                    "Event " + event + " is no turn: " + around.describe(event) + ". " + around.nearest(event));
        }
        int closest = event < 0 ? 0 : around.count - 1;
        throw new BadInputException("There is no event " + event + ": events count from 0"
                + (event < 0 ? "" : ", and the record's last is " + closest) + ". "
                + Excerpt.of(record, closest).nearest(event));
    }

    /** The first events of a record, and those around one. */
    private static final class Excerpt {
        private final Event.Start start;
        private final NavigableMap<Integer, Event> events = new TreeMap<>();
        private int count = 1;
        private int firstAuction = Integer.MAX_VALUE;

        private Excerpt(Event.Start start) {
            this.start = start;
            events.put(0, start);
        }

        static Excerpt of(IOSupplier<InputStream> record, int middle) throws IOException {
            try (InputStream in = record.get()) {
                RecordReader reader = new RecordReader(in);
                try {
                    Excerpt excerpt = new Excerpt(RecordVerifier.checkStart(reader.next()));
                    excerpt.read(reader, middle);
                    return excerpt;
                } catch (BadInputException wrong) {
                    throw reader.blame(wrong);
                }
            }
        }

        /** Stops at the first turn at or after {@code middle}, since what follows it may be missing or wrong. */
        private void read(RecordReader reader, int middle) throws IOException {
            while (count <= middle || !isTurn(count - 1)) {
                boolean wanted = count <= NEARBY || count >= (long) middle - NEARBY;
                if (wanted ? !keep(reader.next()) : !reader.skip()) {
                    return;
                }
                count++;
            }
        }

        private boolean keep(@Nullable Event event) {
            if (event == null) {
                return false;
            }
            int mover = Past.moverOf(event);
            if (mover >= start.companies().size()) {
                throw new BadInputException("there is no company " + mover);
            }
            if (event instanceof Event.Auction) {
                firstAuction = Math.min(firstAuction, count);
            }
            events.put(count, event);
            return true;
        }

        Event get(int number) {
            return events.getOrDefault(number, start);
        }

        boolean isTurn(int number) {
            return number > firstAuction && Past.moverOf(get(number)) >= 0;
        }

        String describe(int number) {
            Event event = get(number);
            if (event instanceof Event.Auction auction) {
                return "it opens auction " + auction.number();
            }
            if (event instanceof Event.Award) {
                return "it is an award";
            }
            if (event instanceof Event.Foul && Past.moverOf(event) >= 0) {
                return moverAt(number) + " failed to get ready";
            }
            return number == 0
                    ? "it is the start"
                    : event instanceof Event.End ? "it is the end" : "it is out of place";
        }

        String nearest(int number) {
            List<String> turns = new ArrayList<>();
            for (NavigableMap<Integer, Event> side :
                    List.of(events.headMap(number, false).descendingMap(), events.tailMap(number, false))) {
                side.keySet().stream()
                        .filter(this::isTurn)
                        .findFirst()
                        .ifPresent(turn -> turns.add(turn + " (" + moverAt(turn) + ")"));
            }
            return switch (turns.size()) {
                case 0 -> "The record has no turns.";
                case 1 -> "The nearest turn is event " + turns.get(0) + ".";
                default -> "The nearest turns are events " + String.join(" and ", turns) + ".";
            };
        }

        private String moverAt(int number) {
            return Labels.of(start.companies()).get(Past.moverOf(get(number)));
        }
    }
}
