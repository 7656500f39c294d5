-- Files from the editor of a server with no accounts. They are its owner's, so there they may run with no sandbox.
CREATE TABLE local_bot_files (
    fingerprint VARCHAR PRIMARY KEY REFERENCES bot_contents (fingerprint) ON DELETE CASCADE
);

CREATE TABLE comparisons (
    id         VARCHAR PRIMARY KEY,
    -- The bot's name as it was first spelt.
    bot        VARCHAR NOT NULL,
    team       VARCHAR REFERENCES accounts (id) ON DELETE CASCADE,
    -- JSON: the two versions, the maps and the seed.
    plan       VARCHAR NOT NULL,
    -- A JSON list of ids. Each pair is the new version's game, then the old one's.
    games      VARCHAR DEFAULT '[]' NOT NULL,
    -- JSON: what the finished pairs show. It outlives the games.
    finding    VARCHAR NOT NULL,
    running    BOOLEAN NOT NULL,
    -- Why it ended before its stopping rule said so.
    cut_short  VARCHAR,
    created_at TIMESTAMP WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE INDEX comparisons_by_bot ON comparisons (bot, created_at);
CREATE INDEX comparisons_running ON comparisons (running);
