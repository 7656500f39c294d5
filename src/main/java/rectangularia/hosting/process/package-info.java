/** Runs a program that cannot be trusted: sandbox, pipes, CPU clock and limits. It knows nothing of the game. */
@NullMarked
package rectangularia.hosting.process;

import org.jspecify.annotations.NullMarked;
