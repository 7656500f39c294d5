package rectangularia.server.bots;

import rectangularia.server.accounts.Author;

/**
 * What is asked for with a bot's files.
 *
 * @param entering false to save the version without entering it
 */
public record Submission(String name, Author author, boolean entering) {
    Submission named(String spelling) {
        return new Submission(spelling, author, entering);
    }
}
