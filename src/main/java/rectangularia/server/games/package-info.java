/** Stored games and their life from the queue to a result, with their routes and pages. */
@NullMarked
package rectangularia.server.games;

import org.jspecify.annotations.NullMarked;
