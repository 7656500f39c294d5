/** The code that runs in a Java bot's own process, inside the sandbox. It uses only the library and Jackson. */
@NullMarked
package rectangularia.hosting.guest;

import org.jspecify.annotations.NullMarked;
