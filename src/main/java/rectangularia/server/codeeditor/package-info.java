/** The code editor. A bot's draft stays in its author's browser until it is played or saved. */
@NullMarked
package rectangularia.server.codeeditor;

import org.jspecify.annotations.NullMarked;
