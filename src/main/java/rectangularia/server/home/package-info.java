/** The home page, which shows each caller what to do next. */
@NullMarked
package rectangularia.server.home;

import org.jspecify.annotations.NullMarked;
