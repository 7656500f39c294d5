CREATE TABLE accounts (
    id            VARCHAR PRIMARY KEY,
    name          VARCHAR NOT NULL,
    -- The name in lower case, which is what a login matches.
    login         VARCHAR NOT NULL UNIQUE,
    password_hash VARCHAR NOT NULL,
    token_hash    VARCHAR UNIQUE,
    created_at    TIMESTAMP WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL
);
