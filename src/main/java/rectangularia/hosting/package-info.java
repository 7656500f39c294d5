/** Seats players at a game, and runs students' bots as other processes. */
@NullMarked
package rectangularia.hosting;

import org.jspecify.annotations.NullMarked;
