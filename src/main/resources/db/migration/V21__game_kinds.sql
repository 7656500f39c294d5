-- A GameKind. The ids of the ladder's games and of games with people begin with a word, which tells the older ones apart.
ALTER TABLE games ADD COLUMN kind VARCHAR;
UPDATE games SET kind = CASE
    WHEN tournament_id IS NOT NULL THEN 'TOURNAMENT'
    WHEN imported THEN 'IMPORTED'
    WHEN id LIKE 'ladder-%' THEN 'LADDER'
    WHEN id LIKE 'hall-%' THEN 'PEOPLE'
    ELSE 'SINGLE' END;
ALTER TABLE games ALTER COLUMN kind SET NOT NULL;
ALTER TABLE games DROP COLUMN imported;
CREATE INDEX games_by_kind ON games (kind);
