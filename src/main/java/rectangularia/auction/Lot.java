package rectangularia.auction;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.stream.Collectors;
import rectangularia.network.RailMap;
import rectangularia.support.BadInputException;

/**
 * What a bid is for: one link, or a pair that meets in one town. {@link GameView#legalLots()} lists those that you may
 * bid on. A pair is the same lot in either order, and a lot can be the key of a map.
 */
public final class Lot {
    private final int first;
    private final int last;

    private Lot(int first, int last) {
        this.first = first;
        this.last = last;
    }

    /**
     * The lot of these links. Whether they exist, are unsold and meet is for the referee to say, and {@link
     * GameView#whyIllegal} tells you beforehand.
     *
     * <pre>{@code
     * Lot single = Lot.of(3);
     * Lot pair = Lot.of(3, 7);
     * }</pre>
     *
     * @throws IllegalArgumentException unless given one link or two different ones
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Lot of(int... links) {
        if (links.length == 1) {
            return new Lot(links[0], links[0]);
        }
        if (links.length == 2 && links[0] != links[1]) {
            return new Lot(Math.min(links[0], links[1]), Math.max(links[0], links[1]));
        }
        throw new BadInputException("a lot is one link or two different links, not "
                + (links.length > 5 ? links.length + " links" : Arrays.toString(links)));
    }

    /** The lower link's number. */
    public int first() {
        return first;
    }

    /** The higher link's number; for a single link, the same as {@link #first}. */
    public int last() {
        return last;
    }

    /** Whether the lot has two links. */
    public boolean isPair() {
        return first != last;
    }

    /**
     * The numbers of its one or two links, the lower first.
     *
     * <pre>{@code
     * double annual = 0;
     * for (int link : lot.links()) {
     *     annual += game.revenue().ofLink(link);
     * }
     * }</pre>
     */
    @JsonValue
    public int[] links() {
        return isPair() ? new int[] {first, last} : new int[] {first};
    }

    /** The length of its links together. */
    public double km(RailMap map) {
        return isPair() ? map.km(first) + map.km(last) : map.km(first);
    }

    /** The lot by its towns, such as {@code A-B + B-C}. */
    public String name(RailMap map) {
        return Arrays.stream(links()).mapToObj(map::linkName).collect(Collectors.joining(" + "));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Lot lot && first == lot.first && last == lot.last;
    }

    @Override
    public int hashCode() {
        return first * 10_007 + last;
    }

    @Override
    public String toString() {
        return Arrays.toString(links());
    }
}
