/** The map editor's page, and the routes that work out, try and store what it draws. */
@NullMarked
package rectangularia.server.mapeditor;

import org.jspecify.annotations.NullMarked;
