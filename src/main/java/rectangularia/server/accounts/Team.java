package rectangularia.server.accounts;

import java.time.Instant;

/**
 * @param colour the index of its colour in the palette, from 0 to 15, which never changes
 */
public record Team(String id, String name, Instant createdAt, int colour) {
    static final int COLOURS = 16;
}
