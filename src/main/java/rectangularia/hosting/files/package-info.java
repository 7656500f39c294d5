/** A bot's files: in a folder, in a zip and in the cache. */
@NullMarked
package rectangularia.hosting.files;

import org.jspecify.annotations.NullMarked;
