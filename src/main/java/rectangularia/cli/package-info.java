/** The commands that need no server. */
@NullMarked
package rectangularia.cli;

import org.jspecify.annotations.NullMarked;
