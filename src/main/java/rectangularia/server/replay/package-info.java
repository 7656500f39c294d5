/** What the game page asks the server: any point of a game, its revenue, journeys and key moments. */
@NullMarked
package rectangularia.server.replay;

import org.jspecify.annotations.NullMarked;
