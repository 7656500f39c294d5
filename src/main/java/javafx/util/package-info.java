/** The one JavaFX class that 2018 bots use. It came with Java 8, but later JDKs lack it. */
@NullMarked
package javafx.util;

import org.jspecify.annotations.NullMarked;
