/** The data classes and graph tools that 2018 bots use. */
@NullMarked
package railway.sim.utils;

import org.jspecify.annotations.NullMarked;
