package railway.sim.utils;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import rectangularia.support.RepeatableHashes;

/** A bid on one link, or on two if {@code id2} is set. */
public class Bid implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient int hash = RepeatableHashes.next();

    public int id1 = -1;
    public int id2 = -1;
    public double amount;
    public @Nullable String bidder;

    public Bid() {}

    public Bid(Bid other) {
        id1 = other.id1;
        id2 = other.id2;
        amount = other.amount;
        bidder = other.bidder;
    }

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
