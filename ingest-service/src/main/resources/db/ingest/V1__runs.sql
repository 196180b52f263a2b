-- Text from users is kept as bytes, because PostgreSQL's text cannot hold every character.
create table ingest.run (
    id          uuid primary key,
    seq         bigint generated always as identity unique,
    idempotency varchar(64) unique,
    -- The hash of what was submitted, to tell a repeat from a key that is used again.
    fingerprint varchar(64) not null,
    report_key  bytea not null,
    correlation bytea,
    state       varchar(16) not null,
    round       integer not null,
    done        integer not null,
    total       integer not null,
    failure     bytea,
    traceparent varchar(55),
    submitted   timestamp with time zone not null,
    updated     timestamp with time zone not null
);
create index run_silence on ingest.run (state, updated);

create table ingest.outbox (
    seq         bigint generated always as identity primary key,
    topic       varchar(32) not null,
    run         uuid not null,
    name        varchar(64) not null,
    record_key  bytea not null,
    correlation bytea,
    traceparent varchar(55),
    data        bytea not null
);
