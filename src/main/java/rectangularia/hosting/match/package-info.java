/** Seats bots for one game, wherever they run. */
@NullMarked
package rectangularia.hosting.match;

import org.jspecify.annotations.NullMarked;
