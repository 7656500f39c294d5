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

    public static Ownership allUnsold(int links) {
        int[] owners = new int[links];
        Arrays.fill(owners, STATE);
        return new Ownership(owners);
    }

    public int ownerOf(int link) {
        return owners[link];
    }

    public boolean isSold(int link) {
        return owners[link] != STATE;
    }

    /** A copy in which the links belong to {@code owner}. */
    public Ownership with(int owner, int... links) {
        int[] changed = owners.clone();
        for (int link : links) {
            changed[link] = owner;
        }
        return new Ownership(changed);
    }

    public int links() {
        return owners.length;
    }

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
