-- A game that goes on from an auction of another. Its own record holds a copy of the past once it has been played.
CREATE TABLE branches (
    game_id          VARCHAR PRIMARY KEY REFERENCES games (id) ON DELETE CASCADE,
    original         VARCHAR REFERENCES games (id) ON DELETE SET NULL,
    original_attempt INTEGER NOT NULL,
    auction          INTEGER NOT NULL,
    -- How many events the two games share. The last of them opens the auction.
    events           INTEGER NOT NULL
);
CREATE INDEX branches_by_original ON branches (original);

-- A game with people in it, and what its host has chosen.
CREATE TABLE gatherings (
    game_id           VARCHAR PRIMARY KEY REFERENCES games (id) ON DELETE CASCADE,
    code              VARCHAR NOT NULL UNIQUE,
    countdown_seconds INTEGER NOT NULL,
    hints             BOOLEAN NOT NULL,
    paused            BOOLEAN NOT NULL
);

CREATE TABLE seats (
    game_id VARCHAR NOT NULL REFERENCES gatherings (game_id) ON DELETE CASCADE,
    company INTEGER NOT NULL,
    -- The SHA-256 of the cookie of the browser that took it.
    browser VARCHAR NOT NULL,
    PRIMARY KEY (game_id, company)
);
