/** Makes a map of a real railway, from tables or from a GTFS feed. */
@NullMarked
package rectangularia.network.importing;

import org.jspecify.annotations.NullMarked;
