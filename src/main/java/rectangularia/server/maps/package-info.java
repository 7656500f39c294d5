/** Stored maps, with their routes and pages. */
@NullMarked
package rectangularia.server.maps;

import org.jspecify.annotations.NullMarked;
