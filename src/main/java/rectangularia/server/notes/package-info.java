/** Who may read a bot's own words: the notes on its bids, the text of its errors, and its log. */
@NullMarked
package rectangularia.server.notes;

import org.jspecify.annotations.NullMarked;
