/** The one JavaFX class that 2018 bots use. It came with Java 8, and is no longer part of the JDK. */
@NullMarked
package javafx.util;

import org.jspecify.annotations.NullMarked;
