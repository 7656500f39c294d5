/** What all routes share: errors, paging, guards and the formats of pages. */
@NullMarked
package rectangularia.server.web;

import org.jspecify.annotations.NullMarked;
