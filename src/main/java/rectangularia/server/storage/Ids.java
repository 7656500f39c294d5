package rectangularia.server.storage;

import java.security.SecureRandom;

/** Ids that are short enough to read out in class. They leave out the characters that look alike. */
public final class Ids {
    private static final String ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz";
    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    public static String next() {
        return random(LENGTH);
    }

    /** Each character carries almost five bits, so a long one serves as a secret. */
    public static String random(int length) {
        StringBuilder id = new StringBuilder();
        RANDOM.ints(length, 0, ALPHABET.length()).forEach(place -> id.append(ALPHABET.charAt(place)));
        return id.toString();
    }
}
