/** The game's side of the bot protocol. */
@NullMarked
package rectangularia.hosting.protocol;

import org.jspecify.annotations.NullMarked;
