-- The files of every bot that a game may need, as a zip, named by their content.
CREATE TABLE bot_contents (
    fingerprint VARCHAR PRIMARY KEY,
    content     BYTEA NOT NULL
);

-- Deleting a bot only unlists its uploads, so a name and a number always mean the same version and the same team.
CREATE TABLE bot_uploads (
    -- The name in lower case.
    bot         VARCHAR NOT NULL,
    number      INTEGER NOT NULL,
    name        VARCHAR NOT NULL,
    team        VARCHAR REFERENCES accounts (id) ON DELETE SET NULL,
    fingerprint VARCHAR NOT NULL,
    -- PASSED, FOULED or REFUSED. The files of a refused upload are not kept.
    verdict     VARCHAR NOT NULL,
    report      VARCHAR NOT NULL,
    listed      BOOLEAN NOT NULL,
    created_at  TIMESTAMP WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL,
    PRIMARY KEY (bot, number)
);
CREATE INDEX bot_uploads_by_team ON bot_uploads (team, created_at);
