package rectangularia.hosting.build;

import rectangularia.hosting.finding.Dependencies;
import rectangularia.hosting.process.Launch;

/**
 * A bot that is ready to start.
 *
 * @param isJava whether it implements a Java interface, rather than speaking the protocol itself
 * @param output what the `build` line of its bot.yml printed
 */
public record BuiltBot(Launch launch, boolean isJava, String output, Dependencies dependencies) {}
