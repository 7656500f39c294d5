package rectangularia.server.accounts;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Who made a request. A route gets it by declaring a parameter of this type, and a template as {@code caller}.
 *
 * @param account the id of the caller's account; null for a visitor, and when accounts are off
 */
public record Caller(Role role, @Nullable String account, String name) {
    /** With accounts off, whoever reaches the server may do everything. So may the server's own work. */
    public static final Caller LOCAL = new Caller(Role.INSTRUCTOR, null, "");

    static final Caller VISITOR = new Caller(Role.VISITOR, null, "");

    public enum Role {
        VISITOR,
        TEAM,
        /** Assistants too. */
        INSTRUCTOR
    }

    /** The caller of the request that this thread is serving. With none it is a visitor, so a mistake hides too much. */
    public static Caller ofThisThread() {
        return CallerResolver.callerOf(SecurityContextHolder.getContext().getAuthentication());
    }

    /** Whether the caller is on the staff: the instructor or an assistant. */
    public boolean isInstructor() {
        return role == Role.INSTRUCTOR;
    }

    /** Whether the caller is the instructor in person, who alone has the staff's accounts and the backups. */
    public boolean isHeadOfStaff() {
        return isInstructor() && (account == null || account.equals(Account.INSTRUCTOR));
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

    /** Whether the caller is on the staff or is that team. What no team owns is the staff's. */
    public boolean speaksFor(@Nullable String team) {
        return isInstructor() || (team != null && team.equals(team()));
    }
}
