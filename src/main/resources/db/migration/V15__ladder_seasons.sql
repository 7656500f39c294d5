-- Results under different rules are kept apart, each set as a season. Season 1 played the original auction.
ALTER TABLE ladder_games ADD COLUMN season INT DEFAULT 1 NOT NULL;
ALTER TABLE ladder_points ADD COLUMN season INT DEFAULT 1 NOT NULL;
