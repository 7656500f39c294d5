/** Towns, links and transit: reading, checking and generating maps. */
@NullMarked
package rectangularia.network;

import org.jspecify.annotations.NullMarked;
