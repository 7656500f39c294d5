-- What a debrief needs of a tournament's game, as gzipped JSON. A game with no row is studied from its record.
CREATE TABLE game_facts (
    game_id VARCHAR NOT NULL REFERENCES games (id) ON DELETE CASCADE,
    attempt INTEGER NOT NULL,
    -- GameFacts.METHOD when the row was written.
    method  INTEGER NOT NULL,
    facts   BYTEA NOT NULL,
    PRIMARY KEY (game_id, attempt, method)
);

-- The games to show, once the staff have changed the debrief's own choice.
CREATE TABLE debrief_choices (
    tournament_id VARCHAR PRIMARY KEY REFERENCES tournaments (id) ON DELETE CASCADE,
    -- A JSON list.
    games         VARCHAR NOT NULL
);
