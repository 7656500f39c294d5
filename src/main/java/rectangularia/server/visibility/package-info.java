/** Which games, tournaments and maps a caller may see. */
@NullMarked
package rectangularia.server.visibility;

import org.jspecify.annotations.NullMarked;
