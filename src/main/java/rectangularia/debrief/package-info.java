/** What a tournament's games have to teach: how each player plays, which games to show, and what the maps and the auction did. */
@NullMarked
package rectangularia.debrief;

import org.jspecify.annotations.NullMarked;
