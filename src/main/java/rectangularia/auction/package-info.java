/** The rules, the referee, the events that make up a game, and the interface that a bot implements. */
@NullMarked
package rectangularia.auction;

import org.jspecify.annotations.NullMarked;
