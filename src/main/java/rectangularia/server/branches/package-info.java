/** Games that go on from an auction of another game. */
@NullMarked
package rectangularia.server.branches;

import org.jspecify.annotations.NullMarked;
