/** Asks a team's current bot what it would do on a turn of a stored game. */
@NullMarked
package rectangularia.server.questions;

import org.jspecify.annotations.NullMarked;
