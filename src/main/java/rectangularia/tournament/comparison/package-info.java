/** Whether a new bot is better than an old one: the games that they play, and the statistics. */
@NullMarked
package rectangularia.tournament.comparison;

import org.jspecify.annotations.NullMarked;
