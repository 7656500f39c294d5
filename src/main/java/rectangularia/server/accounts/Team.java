package rectangularia.server.accounts;

import java.time.Instant;

/** @param colour its place in the palette, from 0 to 15, which it keeps for good */
public record Team(String id, String name, Instant createdAt, int colour) {
    static final int COLOURS = 16;
}
