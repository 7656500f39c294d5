/** Stored tournaments: their control, standings, routes, socket and pages. */
@NullMarked
package rectangularia.server.tournaments;

import org.jspecify.annotations.NullMarked;
