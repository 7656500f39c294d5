package rectangularia.server.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import rectangularia.support.Json;

/** Compresses large values for storage, at the fastest level. */
public final class Gzip {
    private static final int BUFFER = 16 << 10;

    private Gzip() {}

    public static byte[] pack(String text) {
        return pack(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static byte[] pack(Packer content) {
        GzipParameters fast = new GzipParameters();
        fast.setCompressionLevel(Deflater.BEST_SPEED);
        fast.setBufferSize(BUFFER);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GzipCompressorOutputStream(bytes, fast)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] packJson(Object value) {
        return pack(out -> Json.MAPPER.writeValue(out, value));
    }

    public static InputStream open(byte[] packed) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER);
    }

    public static String unpack(byte[] packed) {
        try (InputStream in = open(packed)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T unpackJson(byte[] packed, Class<T> type) {
        try (InputStream in = open(packed)) {
            return Json.MAPPER.readValue(in, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @FunctionalInterface
    public interface Packer {
        void writeTo(OutputStream out) throws IOException;
    }
}
