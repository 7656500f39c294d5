package rectangularia.auction;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.network.MapLimits;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** Reads a record, plain or gzipped, an event at a time. */
final class RecordReader {
    private static final long MAX_BYTES = 4L << 30;
    private static final long MAX_START_BYTES = 80 << 20;
    private static final long MAX_EVENT_BYTES = 1 << 20;
    private static final ObjectReader EVENTS =
            Json.MAPPER.readerFor(Event.class).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final InputStream source;
    private @Nullable JsonParser json;
    private int number = -1;
    private int line;
    private long bytes;
    private long eventLimit;

    RecordReader(InputStream source) {
        this.source = source;
    }

    /** The next event, or null after the last. */
    @Nullable
    Event next() throws IOException {
        return advance(EVENTS::readValue);
    }

    /** Goes past an event much faster than {@link #next}. False after the last. */
    boolean skip() throws IOException {
        return advance(JsonParser::skipChildren) != null;
    }

    private <T> @Nullable T advance(IOFunction<JsonParser, T> reading) throws IOException {
        number++;
        line++;
        eventLimit = bytes + (number == 0 ? MAX_START_BYTES : MAX_EVENT_BYTES);
        try {
            if (json == null) {
                json = new ShortLists(EVENTS.createParser(new Metered(unpacked(new BufferedInputStream(source)))));
            }
            if (json.nextToken() == null) {
                return null;
            }
            line = json.currentTokenLocation().getLineNr();
            if (!json.isExpectedStartObjectToken()) {
                throw new BadInputException("an event is a JSON object");
            }
            return reading.apply(json);
        } catch (JsonProcessingException e) {
            throw new BadInputException(Json.explain(e));
        } catch (ZipException | EOFException | CharConversionException e) {
            throw new BadInputException("the file is damaged");
        }
    }

    /** The number of the event last asked for, from 0. */
    int number() {
        return number;
    }

    /** The problem, with the number and line of the event last asked for. */
    BadInputException blame(BadInputException wrong) {
        return new BadInputException("Event " + number + " (line " + line + ") is wrong: " + wrong.getMessage() + ".");
    }

    private static InputStream unpacked(BufferedInputStream in) throws IOException {
        in.mark(2);
        boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return gzipped ? new GZIPInputStream(in) : in;
    }

    /** A small gzip can unpack to an event that would fill the heap. */
    private final class Metered extends ProxyInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) {
            bytes += Math.max(0, count);
            if (bytes > eventLimit) {
                throw new BadInputException("it is longer than any event can be");
            }
            if (bytes > MAX_BYTES) {
                throw new BadInputException("the record is longer than 4 GB");
            }
        }
    }

    /** A long list in the start event could also fill the heap. Only transit has more entries than a map has links. */
    private static final class ShortLists extends JsonParserDelegate {
        ShortLists(JsonParser json) {
            super(json);
        }

        @Override
        public @Nullable JsonToken nextToken() throws IOException {
            JsonStreamContext list = getParsingContext();
            if (!list.inRoot()
                    && list.getEntryCount() > MapLimits.MAX_LINKS
                    && !"transit".equals(list.getParent().getCurrentName())) {
                throw new BadInputException("a list in it has over " + MapLimits.MAX_LINKS + " entries");
            }
            return super.nextToken();
        }
    }
}
