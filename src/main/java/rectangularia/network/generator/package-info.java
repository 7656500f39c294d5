/** Makes maps from a seed. */
@NullMarked
package rectangularia.network.generator;

import org.jspecify.annotations.NullMarked;
