/** A map while it is being drawn, with populations in place of a table of travellers. */
@NullMarked
package rectangularia.network.draft;

import org.jspecify.annotations.NullMarked;
