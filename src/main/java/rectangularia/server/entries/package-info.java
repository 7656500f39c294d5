/** The one bot version and the one map that play for each team. */
@NullMarked
package rectangularia.server.entries;

import org.jspecify.annotations.NullMarked;
