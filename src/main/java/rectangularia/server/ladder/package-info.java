/** The ladder, which rates the entries in the server's idle time. */
@NullMarked
package rectangularia.server.ladder;

import org.jspecify.annotations.NullMarked;
