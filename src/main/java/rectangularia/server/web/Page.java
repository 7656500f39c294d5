package rectangularia.server.web;

import java.util.List;

/** One page of a list. {@code total} counts the items of all pages. */
public record Page<T>(List<T> items, int page, int size, long total) {
    public long lastPage() {
        return Math.max(1, (total + size - 1) / size);
    }
}
