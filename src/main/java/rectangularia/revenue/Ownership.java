package rectangularia.revenue;

import java.util.Arrays;

/** Who owns each link: a company's number, or {@link #STATE}. Immutable. */
public final class Ownership {
    /** The owner of every unsold link. */
    public static final int STATE = -1;

    private final int[] owners;

    private Ownership(int[] owners) {
        for (int owner : owners) {
            if (owner < STATE) {
                throw new IllegalArgumentException("An owner is a company's number or STATE, not " + owner);
            }
        }
        this.owners = owners;
    }

    /** One owner for each link, in link order. */
    public static Ownership of(int... owners) {
        return new Ownership(owners.clone());
    }

    /** The ownership at the start of a game on a map with so many links. */
    public static Ownership allUnsold(int links) {
        int[] owners = new int[links];
        Arrays.fill(owners, STATE);
        return new Ownership(owners);
    }

    /** The number of the company that owns the link, or {@link #STATE}. */
    public int ownerOf(int link) {
        return owners[link];
    }

    /** Whether a company owns the link. */
    public boolean isSold(int link) {
        return owners[link] != STATE;
    }

    /**
     * A copy in which the links belong to {@code owner}. This one stays as it is.
     *
     * <pre>{@code
     * Ownership ifIWin = game.ownership().with(game.me(), lot.links());
     * }</pre>
     */
    public Ownership with(int owner, int... links) {
        int[] changed = owners.clone();
        for (int link : links) {
            changed[link] = owner;
        }
        return new Ownership(changed);
    }

    /** How many links the map has, sold or not. */
    public int links() {
        return owners.length;
    }

    /** A new array with the owner of each link. Change it and give it to {@link #of} to picture any end of the game. */
    public int[] toArray() {
        return owners.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ownership ownership && Arrays.equals(owners, ownership.owners);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(owners);
    }

    @Override
    public String toString() {
        return Arrays.toString(owners);
    }
}
