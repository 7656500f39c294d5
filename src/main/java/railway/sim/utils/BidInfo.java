package railway.sim.utils;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import rectangularia.support.RepeatableHashes;

/** A link and its owner. */
public class BidInfo implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient int hash = RepeatableHashes.next();

    public int id;
    public @Nullable String town1;
    public @Nullable String town2;

    /** Null while the link is unsold. */
    public @Nullable String owner;

    /** The minimum bid; once sold, the price, or half a pair's price. */
    public double amount;

    /** Equal only to itself, as in 2018. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
