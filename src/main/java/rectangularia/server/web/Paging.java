package rectangularia.server.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rectangularia.support.BadInputException;

/** Which page of a list a request asks for, by its {@code page} and {@code size} parameters. Pages count from 1. */
public record Paging(@Nullable Integer page, @Nullable Integer size) {
    private static final int DEFAULT_SIZE = 24;
    private static final int MAX_SIZE = 200;

    public Paging {
        if ((page != null && page < 1) || (size != null && (size < 1 || size > MAX_SIZE))) {
            throw new BadInputException("Pages count from 1, and hold 1 to " + MAX_SIZE + " items.");
        }
    }

    public int limit() {
        return size == null ? DEFAULT_SIZE : size;
    }

    public long offset() {
        return (long) (number() - 1) * limit();
    }

    public <T> Page<T> of(List<T> items, long total) {
        return new Page<>(items, number(), limit(), total);
    }

    private int number() {
        return page == null ? 1 : page;
    }
}
