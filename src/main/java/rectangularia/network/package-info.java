/** The model of a map: towns, links and transit. */
@NullMarked
package rectangularia.network;

import org.jspecify.annotations.NullMarked;
