/** Starts Spring, as the web server or as a worker. Each feature has a package below this one. */
@NullMarked
package rectangularia.server;

import org.jspecify.annotations.NullMarked;
