-- One row: the records of the games that ended before this time have been checked.
CREATE TABLE record_checks (
    checked_until TIMESTAMP WITH TIME ZONE NOT NULL
);
INSERT INTO record_checks (checked_until) VALUES (TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00+00');
