/** Takes games from the database's queue and plays them, in the server or in a worker. */
@NullMarked
package rectangularia.server.queue;

import org.jspecify.annotations.NullMarked;
