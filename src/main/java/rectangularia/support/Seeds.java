package rectangularia.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** Seeds fit in 53 bits, so that JavaScript and spreadsheets read them exactly. */
public final class Seeds {
    private static final int SPARE_BITS = Long.SIZE - 53;

    private Seeds() {}

    public static long fresh() {
        return new SecureRandom().nextLong() >>> SPARE_BITS;
    }

    /** A seed for one purpose, from which the parent cannot be worked out. Records depend on this function. */
    public static long derive(long parent, String purpose) {
        byte[] hash = sha256().digest((parent + "/" + purpose).getBytes(StandardCharsets.UTF_8));
        return ByteBuffer.wrap(hash).getLong() >>> SPARE_BITS;
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
