package rectangularia.server.mapeditor;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.springframework.web.multipart.MultipartFile;
import rectangularia.network.MapLimits;
import rectangularia.network.Transit;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/**
 * The map as the editor sends it: JSON, plus the transit figures copied from another map as little-endian doubles.
 * Binary saves both sides from writing and parsing those figures at every step of a drag.
 */
record EditedMapUpload(MultipartFile map, MultipartFile copied) {
    private static final int MAX_JSON_BYTES = 4 << 20;
    private static final int MAX_COPIED_BYTES = Double.BYTES * Transit.pairCount(MapLimits.MAX_TOWNS);

    /** The size for about 350 towns. Larger maps are slow, so they queue separately and delay no one else's drags. */
    private static final int SMALL_COPIED_BYTES = 500_000;

    private static final int SMALL_JSON_BYTES = 50_000;
    private static final ObjectReader READER = strictReader();

    private static ObjectReader strictReader() {
        ObjectMapper mapper =
                Json.MAPPER.copy().setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));
        mapper.configOverride(Integer.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET));
        return mapper.readerFor(EditedMap.class);
    }

    boolean isSmall() {
        return map.getSize() <= SMALL_JSON_BYTES && copied.getSize() <= SMALL_COPIED_BYTES;
    }

    EditedMap read() {
        if (map.getSize() > MAX_JSON_BYTES || copied.getSize() > MAX_COPIED_BYTES) {
            throw new BadInputException("The drawing is larger than any map can be.");
        }
        try {
            EditedMap read = READER.readValue(map.getBytes());
            if (read == null) {
                throw new BadInputException("The drawing is empty.");
            }
            double[] figures = new double[(int) copied.getSize() / Double.BYTES];
            ByteBuffer.wrap(copied.getBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(figures);
            return read.withCopied(figures);
        } catch (JsonProcessingException e) {
            throw new BadInputException("The drawing cannot be read: " + Json.explain(e) + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
