/** Games with people in them: joining, the host's controls, and the screens that follow the bidding. */
@NullMarked
package rectangularia.server.halls;

import org.jspecify.annotations.NullMarked;
