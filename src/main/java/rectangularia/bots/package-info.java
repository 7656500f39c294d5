/** The built-in strategies. They see only what any bot can see. */
@NullMarked
package rectangularia.bots;

import org.jspecify.annotations.NullMarked;
