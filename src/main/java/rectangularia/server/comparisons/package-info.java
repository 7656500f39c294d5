/** Comparisons of two versions of a bot, played as a team's practice games. */
@NullMarked
package rectangularia.server.comparisons;

import org.jspecify.annotations.NullMarked;
