/** Who may read the text that a bot writes: the notes on its bids, its error messages, and its log. */
@NullMarked
package rectangularia.server.notes;

import org.jspecify.annotations.NullMarked;
