/** Works out which of a hand-in's files is the bot, and what its author must change if none can play. */
@NullMarked
package rectangularia.hosting.finding;

import org.jspecify.annotations.NullMarked;
