package rectangularia.server.manual;

import static java.util.Map.entry;

import java.util.Map;

/** Pages of earlier releases that are sections of other pages. Slides and course sites still link to them. */
final class MovedPages {
    static final Map<String, String> SECTIONS = Map.ofEntries(
            entry("bots-from-2018", "server-bots#bots-from-the-2018-course"),
            entry("branches", "watching#playing-on-from-an-auction"),
            entry("editor", "writing-a-bot#the-code-editor"),
            entry("health", "operations#health-and-time-limits"),
            entry("importing", "making-maps#importing-a-railway"),
            entry("installing", "server#installing-as-a-service"),
            entry("kits", "handing-in#working-on-your-own-computer"),
            entry("map-editor", "making-maps#the-map-editor"),
            entry("records", "api#records"),
            entry("revenue-search", "internals#the-revenue-search"),
            entry("storage", "internals#how-data-is-kept"),
            entry("tycoon", "built-in-bots#tycoon"),
            entry("workers", "operations#several-machines"));

    private MovedPages() {}
}
