/** The notes of what the staff have changed by hand in a round or a tournament. */
@NullMarked
package rectangularia.server.changes;

import org.jspecify.annotations.NullMarked;
