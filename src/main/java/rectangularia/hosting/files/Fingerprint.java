package rectangularia.hosting.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import rectangularia.support.Seeds;

/** A hash of a sequence of contents. Stored versions are named by it, so it must not change. */
public final class Fingerprint {
    private static final int BYTES = 16;

    private final MessageDigest all = Seeds.sha256();

    public Fingerprint add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    public Fingerprint add(byte[] bytes) {
        all.update(Seeds.sha256().digest(bytes));
        return this;
    }

    public Fingerprint add(Path file) throws IOException {
        MessageDigest one = Seeds.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), one)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        all.update(one.digest());
        return this;
    }

    /** Call it once, at the end. */
    public String name() {
        return HexFormat.of().formatHex(all.digest(), 0, BYTES);
    }
}
