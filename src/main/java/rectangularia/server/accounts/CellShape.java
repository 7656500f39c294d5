package rectangularia.server.accounts;

import java.util.regex.Pattern;

/**
 * The kind of value in a cell of a class list. It identifies a column even if the heading is in an unknown language.
 */
enum CellShape {
    WORDS,
    EMAIL,
    /** Such as 0012345 or abc2123, but not a date, a mark or a row's number. */
    ID,
    NUMBER,
    OTHER;

    private static final Pattern ADDRESS = Pattern.compile("[^\\s@]+@[^\\s@]+");
    private static final Pattern CODE = Pattern.compile("(?!\\d{4}-\\d\\d-\\d\\d)(?=.*\\d)[\\w-]{4,}");
    private static final Pattern FIGURE = Pattern.compile("[\\d.]+");

    static CellShape of(String cell) {
        if (ADDRESS.matcher(cell).matches()) {
            return EMAIL;
        }
        if (CODE.matcher(cell).matches()) {
            return ID;
        }
        if (FIGURE.matcher(cell).matches()) {
            return NUMBER;
        }
        return cell.codePoints().anyMatch(Character::isLetter)
                        && cell.codePoints().noneMatch(Character::isDigit)
                ? WORDS
                : OTHER;
    }
}
