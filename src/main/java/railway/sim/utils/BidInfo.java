package railway.sim.utils;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A link and its owner. */
public class BidInfo implements Serializable {
    private static final long serialVersionUID = 1L;

    public int id;
    public @Nullable String town1;
    public @Nullable String town2;

    /** Null while the link is unsold. */
    public @Nullable String owner;

    /** The minimum bid; once sold, the price, or half a pair's price. */
    public double amount;
}
