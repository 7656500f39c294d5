/** Turns a bot's files into something that can play. */
@NullMarked
package rectangularia.hosting;

import org.jspecify.annotations.NullMarked;
