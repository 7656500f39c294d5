/** The interface of the 2018 course's simulator, and the adapter that seats its bots. Its names cannot change. */
@NullMarked
package railway.sim;

import org.jspecify.annotations.NullMarked;
