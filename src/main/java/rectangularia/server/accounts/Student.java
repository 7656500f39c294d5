package rectangularia.server.accounts;

import java.util.List;

/**
 * A row of a class list. Only the staff may be shown one.
 *
 * @param name for display; a grade sheet is matched by the cells
 * @param cells one for each of {@link Students#headings()}, and empty where no list had a value
 */
public record Student(String id, String name, List<String> cells) {}
