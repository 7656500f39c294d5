/** The database: opening it, keeping what was reported on disk, and backups. */
@NullMarked
package rectangularia.server.storage;

import org.jspecify.annotations.NullMarked;
