package rectangularia.support;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Text in the encodings that editors and spreadsheets save. A byte that cannot be decoded becomes U+FFFD. */
public final class TextDecoder {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final int SAMPLE_BYTES = 4096;

    private final byte[] bytes;
    private final Charset charset;
    private final int start;

    public TextDecoder(byte[] bytes) {
        this.bytes = bytes;
        Charset marked = MARKED.stream()
                .filter(candidate -> startsWith(bytes, mark(candidate)))
                .findFirst()
                .orElse(null);
        charset = marked == null ? unmarked(bytes) : marked;
        start = marked == null ? 0 : mark(marked).length;
    }

    /** The text, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        TextDecoder text = new TextDecoder(bytes);
        return new String(bytes, text.start, bytes.length - text.start, text.charset);
    }

    public Charset charset() {
        return charset;
    }

    public Reader reader() {
        return reader(InputStream.nullInputStream());
    }

    /** For a file of which these bytes are only the start. */
    public Reader reader(InputStream rest) {
        InputStream head = new ByteArrayInputStream(bytes, start, bytes.length - start);
        return new InputStreamReader(new SequenceInputStream(head, rest), charset);
    }

    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static byte[] mark(Charset charset) {
        return "\uFEFF".getBytes(charset);
    }

    private static Charset unmarked(byte[] bytes) {
        // In UTF-16, digits and separators all have a zero byte on the same side.
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > Math.max(1, length / 32)) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252;
    }

    /** One bad byte among good accents is damage on its own line, and no reason to garble all the other lines. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE_BYTES);
        int goodLessBad = 0;
        while (in.hasRemaining()) {
            decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                if (out.get(i) > 0x7F) {
                    goodLessBad += out.get(i) == '\uFFFD' ? -1 : 1;
                }
            }
        }
        return goodLessBad >= 0;
    }
}
