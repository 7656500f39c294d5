/** A game's events in the database: compressed chunks, with a summary of each auction beside them. */
@NullMarked
package rectangularia.server.records;

import org.jspecify.annotations.NullMarked;
