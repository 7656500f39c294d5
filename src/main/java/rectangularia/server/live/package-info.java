/** Sends games to spectators over WebSockets, at the pace of each one. */
@NullMarked
package rectangularia.server.live;

import org.jspecify.annotations.NullMarked;
