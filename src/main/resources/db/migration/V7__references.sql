-- The files that a game's bots need. While a row refers to them, they cannot be deleted.
CREATE TABLE game_bot_files (
    game_id     VARCHAR NOT NULL REFERENCES games (id) ON DELETE CASCADE,
    fingerprint VARCHAR NOT NULL REFERENCES bot_contents (fingerprint),
    PRIMARY KEY (fingerprint, game_id)
);
CREATE INDEX game_bot_files_by_game ON game_bot_files (game_id);

-- A version is a fingerprint of 32 digits, after an upload's number if there is one.
INSERT INTO game_bot_files (game_id, fingerprint)
SELECT DISTINCT game_id, fingerprint FROM game_companies JOIN bot_contents ON fingerprint = RIGHT(version, 32);

ALTER TABLE tournaments RENAME COLUMN terms TO plan;
