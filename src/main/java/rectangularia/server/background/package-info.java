/** The work that the server does for no request: its timer and its threads. */
@NullMarked
package rectangularia.server.background;

import org.jspecify.annotations.NullMarked;
