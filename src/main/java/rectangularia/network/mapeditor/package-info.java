/** A map while it is being drawn, with populations in place of a table of travellers. */
@NullMarked
package rectangularia.network.mapeditor;

import org.jspecify.annotations.NullMarked;
