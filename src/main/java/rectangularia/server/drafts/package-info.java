/** The editor in the browser. A draft stays in its author's browser until it is played or saved. */
@NullMarked
package rectangularia.server.drafts;

import org.jspecify.annotations.NullMarked;
