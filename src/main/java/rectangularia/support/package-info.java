/** Small tools that every other package may use: JSON, money, seeds, CSV and the error for bad input. */
@NullMarked
package rectangularia.support;

import org.jspecify.annotations.NullMarked;
