-- In which turn each part of a log was printed: a gzipped JSON list. Older logs have none.
ALTER TABLE game_logs ADD COLUMN marks BYTEA;

-- When a team asked its bot about a turn, for its daily quota.
CREATE TABLE questions (
    team VARCHAR NOT NULL REFERENCES accounts (id) ON DELETE CASCADE,
    asked_at TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX questions_by_team ON questions (team, asked_at);
