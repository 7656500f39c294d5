/** A tournament's debrief: the stored facts of its games, the route that adds them up, and the games to show. */
@NullMarked
package rectangularia.server.debrief;

import org.jspecify.annotations.NullMarked;
