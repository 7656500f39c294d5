package railway.sim.utils;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import rectangularia.support.RepeatableHashes;

public class Coordinates implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient int hash = RepeatableHashes.next();

    public double x;
    public double y;

    public Coordinates() {}

    public Coordinates(double x, double y) {
        this.x = x;
        this.y = y;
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
