package rectangularia.server.bots;

import rectangularia.server.accounts.Author;

/**
 * The name and the choices that come with an upload's files.
 *
 * @param entering false to save the version without entering it
 */
public record Submission(String name, Author author, boolean entering) {
    Submission named(String spelling) {
        return new Submission(spelling, author, entering);
    }
}
