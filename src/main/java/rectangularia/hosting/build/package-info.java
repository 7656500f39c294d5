/** Compiles bots, in the sandbox. */
@NullMarked
package rectangularia.hosting.build;

import org.jspecify.annotations.NullMarked;
