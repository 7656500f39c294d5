/** What travellers pay, which routes they take, and how a fare is split among the owners. */
@NullMarked
package rectangularia.revenue;

import org.jspecify.annotations.NullMarked;
