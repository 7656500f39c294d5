/** Who is calling, what they may do, and how much. */
@NullMarked
package rectangularia.server.accounts;

import org.jspecify.annotations.NullMarked;
