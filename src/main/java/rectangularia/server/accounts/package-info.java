/** Accounts, teams and students, with the access rules and the quotas. */
@NullMarked
package rectangularia.server.accounts;

import org.jspecify.annotations.NullMarked;
