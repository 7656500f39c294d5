/** Tries a bot in a few small games, and says what it did wrong. */
@NullMarked
package rectangularia.hosting.check;

import org.jspecify.annotations.NullMarked;
