-- A refused upload's files are in bot_contents like any other's, unless it is older than this migration.

-- False for a version that was saved without entering. Only a choice can make it an entry.
ALTER TABLE bot_uploads ADD COLUMN entering BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE former_bot_uploads ADD COLUMN entering BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE waiting_uploads ADD COLUMN entering BOOLEAN DEFAULT TRUE NOT NULL;

-- Whether it was seen to build. If it was, a later failure to build is the machine's fault, not the bot's.
ALTER TABLE bot_uploads ADD COLUMN built BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE former_bot_uploads ADD COLUMN built BOOLEAN DEFAULT TRUE NOT NULL;
UPDATE bot_uploads SET built = FALSE WHERE verdict = 'REFUSED';
UPDATE former_bot_uploads SET built = FALSE WHERE verdict = 'REFUSED';

-- A round knows a version by the name that it had at the deadline.
ALTER TABLE former_bot_uploads ADD COLUMN report VARCHAR DEFAULT '' NOT NULL;

-- The name of the member of staff who did it for the team, if one did.
ALTER TABLE bot_uploads ADD COLUMN staff VARCHAR;
ALTER TABLE former_bot_uploads ADD COLUMN staff VARCHAR;
ALTER TABLE waiting_uploads ADD COLUMN staff VARCHAR;
ALTER TABLE entry_pins ADD COLUMN staff VARCHAR;
ALTER TABLE maps ADD COLUMN staff VARCHAR;

-- False for a choice that gives way to the team's next good upload.
ALTER TABLE entry_pins ADD COLUMN lasting BOOLEAN DEFAULT TRUE NOT NULL;
