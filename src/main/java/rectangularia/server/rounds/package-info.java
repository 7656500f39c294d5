/** Deadlines at which the entries are fixed and a tournament starts, and the results to grade. */
@NullMarked
package rectangularia.server.rounds;

import org.jspecify.annotations.NullMarked;
