/** The bots that a game on the server can seat, with their routes and pages. */
@NullMarked
package rectangularia.server.bots;

import org.jspecify.annotations.NullMarked;
