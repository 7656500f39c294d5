/** Ratings from ranked games, and the choice of who plays next. */
@NullMarked
package rectangularia.rating;

import org.jspecify.annotations.NullMarked;
