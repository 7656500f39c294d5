/** What a student downloads: the jar, and a kit for each language. */
@NullMarked
package rectangularia.server.kits;

import org.jspecify.annotations.NullMarked;
