/** The product's settings, which every other package of the server may read. */
@NullMarked
package rectangularia.server.settings;

import org.jspecify.annotations.NullMarked;
