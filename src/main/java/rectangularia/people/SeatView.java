package rectangularia.people;

import org.jspecify.annotations.Nullable;

/**
 * What only one person is told of the open auction.
 *
 * @param setBy the number of the person who last set or withdrew the company's order
 * @param attention this person's own, which may differ from the company's
 */
public record SeatView(
        @Nullable Order order, @Nullable Integer setBy, Attention attention, int teammatesDone, boolean agreedToEnd) {}
