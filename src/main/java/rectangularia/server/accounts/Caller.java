package rectangularia.server.accounts;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Who made a request. A route gets it by declaring a parameter of this type, and a template as {@code caller}.
 *
 * @param account the id of the caller's account; null for a visitor, and when accounts are off
 */
public record Caller(Role role, @Nullable String account, String name) {
    /** The caller when accounts are off, and in the server's background work. It may do everything. */
    public static final Caller LOCAL = new Caller(Role.STAFF, null, "");

    static final Caller VISITOR = new Caller(Role.VISITOR, null, "");

    public enum Role {
        VISITOR,
        TEAM,
        /** The instructor and the assistants. */
        STAFF
    }

    /**
     * The caller of the request that this thread is serving. Outside a request it is a visitor, so that a mistake hides
     * data rather than leaks it.
     */
    public static Caller ofThisThread() {
        return CallerResolver.callerOf(SecurityContextHolder.getContext().getAuthentication());
    }

    /** Whether the caller is on the staff: the instructor or an assistant. */
    public boolean isStaff() {
        return role == Role.STAFF;
    }

    /** Whether the caller is the instructor and not an assistant. Only the instructor manages staff and backups. */
    public boolean isInstructor() {
        return isStaff() && (account == null || account.equals(Account.INSTRUCTOR));
    }

    /** Whether the server has accounts on. If not, pages say nothing of teams. */
    public boolean hasAccounts() {
        return !equals(LOCAL);
    }

    /** Whether the caller may upload and start games. */
    public boolean isMember() {
        return role != Role.VISITOR;
    }

    /** The team that owns what this caller stores; null for the staff. */
    public @Nullable String team() {
        return role == Role.TEAM ? account : null;
    }

    /** Whether the caller is on the staff or is that team. For a null team, only the staff qualify. */
    public boolean speaksFor(@Nullable String team) {
        return isStaff() || (team != null && team.equals(team()));
    }
}
