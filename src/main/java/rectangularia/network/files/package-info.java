/** Reads a map's three files as people save them, and writes clean ones. */
@NullMarked
package rectangularia.network.files;

import org.jspecify.annotations.NullMarked;
