package rectangularia.server.halls;

import org.jspecify.annotations.Nullable;
import rectangularia.server.games.Company;

/**
 * A company, and whose it is.
 *
 * @param browser null for a bot's, and for a seat that is open
 */
record HallCompany(Company company, @Nullable String browser) {
    static HallCompany open(int colour) {
        return new HallCompany(
                new Company(Company.PERSON.name(), Company.PERSON.version(), Company.nameOf(Company.PERSON), colour),
                null);
    }

    boolean isOpen() {
        return company.isForPerson() && browser == null;
    }
}
