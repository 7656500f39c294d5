-- Several people may share a company, so a row is a browser that has given the game's code.
CREATE TABLE shared_seats (
    game_id  VARCHAR NOT NULL REFERENCES gatherings (game_id) ON DELETE CASCADE,
    -- Counts up in the order of arrival.
    person   INTEGER NOT NULL,
    -- The SHA-256 of the browser's cookie.
    browser  VARCHAR NOT NULL,
    name     VARCHAR NOT NULL,
    -- Null for someone who does not play.
    company  INTEGER,
    watching BOOLEAN NOT NULL,
    removed  BOOLEAN NOT NULL,
    PRIMARY KEY (game_id, person)
);

INSERT INTO shared_seats (game_id, person, browser, name, company, watching, removed)
SELECT s.game_id, s.company, s.browser, c.label, s.company, FALSE, FALSE
FROM seats s JOIN game_companies c ON c.game_id = s.game_id AND c.company = s.company;

DROP TABLE seats;
ALTER TABLE shared_seats RENAME TO seats;

ALTER TABLE gatherings ADD COLUMN locked BOOLEAN DEFAULT FALSE NOT NULL;
