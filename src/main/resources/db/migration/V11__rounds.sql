CREATE TABLE rounds (
    id            VARCHAR PRIMARY KEY,
    name          VARCHAR NOT NULL,
    deadline      TIMESTAMP WITH TIME ZONE NOT NULL,
    zone          VARCHAR NOT NULL,
    -- JSON: line-ups, rules and all else that the instructor chose, apart from the maps.
    options       VARCHAR NOT NULL,
    -- Set in the transaction that stores the entries and starts the tournament.
    fixed         BOOLEAN DEFAULT FALSE NOT NULL,
    tournament_id VARCHAR REFERENCES tournaments (id) ON DELETE SET NULL,
    -- Why no tournament could start.
    problem       VARCHAR,
    revealed      BOOLEAN DEFAULT FALSE NOT NULL
);

-- The maps that the instructor chose. A row keeps its map playable, even if it is deleted from the gallery.
CREATE TABLE round_maps (
    round_id VARCHAR NOT NULL REFERENCES rounds (id) ON DELETE CASCADE,
    place    INTEGER NOT NULL,
    map_id   VARCHAR NOT NULL REFERENCES maps (id),
    PRIMARY KEY (round_id, place)
);

-- Each team's entry as it stood at the deadline.
CREATE TABLE round_entries (
    round_id    VARCHAR NOT NULL REFERENCES rounds (id) ON DELETE CASCADE,
    place       INTEGER NOT NULL,
    team        VARCHAR NOT NULL REFERENCES accounts (id),
    team_name   VARCHAR NOT NULL,
    bot         VARCHAR,
    number      INTEGER,
    fingerprint VARCHAR,
    verdict     VARCHAR,
    arrived_at  TIMESTAMP WITH TIME ZONE,
    bot_pinned  BOOLEAN NOT NULL,
    map_id      VARCHAR REFERENCES maps (id),
    map_pinned  BOOLEAN NOT NULL,
    PRIMARY KEY (round_id, place)
);
