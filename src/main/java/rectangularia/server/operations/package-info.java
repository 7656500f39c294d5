/** What an operator needs: health, backup and restore, the proxy, and the description of the API. */
@NullMarked
package rectangularia.server.operations;

import org.jspecify.annotations.NullMarked;
