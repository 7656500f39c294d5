package rectangularia.server.visibility;

import java.util.Map;

/** A condition for a WHERE clause, with the named parameters that it needs. */
public record SqlFilter(String sql, Map<String, Object> params) {
    static final SqlFilter EVERYTHING = new SqlFilter("TRUE", Map.of());
}
