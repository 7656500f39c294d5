package rectangularia.server.accounts;

/** @param team the id of a team, which may have been removed */
record StoredStudent(String id, String team, StudentCells cells) {}
