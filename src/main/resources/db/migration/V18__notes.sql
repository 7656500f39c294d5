-- The teams that let others read their bots' notes and logs.
CREATE TABLE note_sharers (
    team VARCHAR PRIMARY KEY REFERENCES accounts (id) ON DELETE CASCADE
);

-- Whose bots wrote what a branch has from its original, which may be deleted first. Older branches have no row.
CREATE TABLE branch_authors (
    game_id VARCHAR PRIMARY KEY REFERENCES games (id) ON DELETE CASCADE,
    -- A JSON list: a company, a range of events and a team.
    authors VARCHAR NOT NULL
);
