package rectangularia.server.tournaments;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a tournament's games together with the plan that they belong to, although a {@link Revision} may replace both. */
final class OnePlan {
    private OnePlan() {}

    /** Begins again if the plan changed meanwhile. A failure counts only if it did not, since a mixture can cause one. */
    static <P, T> T read(Supplier<P> planNow, Function<P, T> reading, Predicate<P> isUnchanged) {
        while (true) {
            P plan = planNow.get();
            try {
                T result = reading.apply(plan);
                if (isUnchanged.test(plan)) {
                    return result;
                }
            } catch (RuntimeException e) {
                if (isUnchanged.test(plan)) {
                    throw e;
                }
            }
        }
    }
}
