/** The manual as pages of the site, from the same Markdown as docs/. */
@NullMarked
package rectangularia.server.manual;

import org.jspecify.annotations.NullMarked;
