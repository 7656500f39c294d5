package rectangularia.auction;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** Reads a record, plain or gzipped, an event at a time. */
final class RecordReader {
    private static final long MAX_UNPACKED_BYTES = 2L << 30;
    private static final ObjectReader EVENTS =
            Json.MAPPER.readerFor(Event.class).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final InputStream source;
    private @Nullable JsonParser json;
    private int number = -1;
    private int line;

    RecordReader(InputStream source) {
        this.source = source;
    }

    /** The next event, or null after the last. */
    @Nullable
    Event next() throws IOException {
        number++;
        line++;
        try {
            if (json == null) {
                json = EVENTS.createParser(unpacked(new BufferedInputStream(source)));
            }
            if (json.nextToken() == null) {
                return null;
            }
            line = json.currentTokenLocation().getLineNr();
            if (!json.isExpectedStartObjectToken()) {
                throw new BadInputException("an event is a JSON object");
            }
            return EVENTS.readValue(json);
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

    int line() {
        return line;
    }

    private static InputStream unpacked(BufferedInputStream in) throws IOException {
        in.mark(2);
        boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        if (!gzipped) {
            return in;
        }
        return BoundedInputStream.builder()
                .setInputStream(new GZIPInputStream(in))
                .setMaxCount(MAX_UNPACKED_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw new BadInputException("the file unpacks to more than 2 GB");
                })
                .get();
    }
}
