/**
 * What {@code java -jar} runs first. These classes also lie at the top of the jar, where they can use only the JDK.
 * Every command waits for them, so they avoid lambdas and streams, which take a new JVM long to set up.
 */
@NullMarked
package rectangularia.launcher;

import org.jspecify.annotations.NullMarked;
