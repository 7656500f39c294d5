package rectangularia.server.accounts;

/** A team, or the instructor. */
record Account(String id, String name, String passwordHash, boolean hasToken) {
    /** The instructor's id and name. */
    static final String INSTRUCTOR = "instructor";

    Caller caller() {
        return new Caller(id.equals(INSTRUCTOR) ? Caller.Role.INSTRUCTOR : Caller.Role.TEAM, id, name);
    }
}
