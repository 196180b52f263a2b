-- A validated plan and trial, stored once however many runs use it.
create table trials.trial (
    hash    varchar(64) primary key,
    content bytea not null
);

-- A run exists from its acceptance until it is erased. What other schemas keep for it cascades from here.
create table trials.run (
    id    uuid primary key,
    trial varchar(64) not null references trials.trial (hash)
);
create index run_trial on trials.run (trial);

-- A run is open while its work is wanted. Work in progress in other schemas cascades from here.
create table trials.open_run (
    id uuid primary key references trials.run (id)
);

-- Tries at a record that began and have not ended. Those that outlive their process count its crashes.
create table trials.unended_try (
    record  varchar(400) primary key,
    culprit varchar(400) not null,
    tries   integer not null,
    began   timestamp with time zone not null
);
create index unended_try_culprit on trials.unended_try (culprit);
