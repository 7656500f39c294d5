/** The entry point, which joins the commands to the server. */
@NullMarked
package rectangularia;

import org.jspecify.annotations.NullMarked;
