/** Schedules of games, and the standings that come out of them. */
@NullMarked
package rectangularia.tournament;

import org.jspecify.annotations.NullMarked;
