package rectangularia.server.web;

import java.util.Map;
import java.util.Set;

/** A feature's part of a page whose own package cannot know that feature. Make it a bean. */
public interface PagePart {
    /** The templates that show it, such as {@code bots/bot}. */
    Set<String> pages();

    /** Adds its data to what the page's controller has given. */
    void addTo(Map<String, Object> model);
}
