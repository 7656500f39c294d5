/** People in seats: their orders, the agent that bids for them, and how long an auction waits for them. */
@NullMarked
package rectangularia.people;

import org.jspecify.annotations.NullMarked;
